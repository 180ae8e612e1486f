<template>
  <Teleport to="body">
    <div v-if="msg?.payload?.mayBeOn" class="dppkit-banner" role="alert">
      {{ msg.payload.phase === "unknown" ? "X-RAYS MAY BE ON" : "X-RAYS ON" }}
      <button @click="send({ payload: 'off' })">Turn off</button>
    </div>
  </Teleport>
</template>

<style>
/* At the foot of the page, where it covers no menu. */
.dppkit-banner { position: fixed; inset: auto 0 0; z-index: 5000; display: flex; flex-wrap: wrap; gap: 4px 16px; align-items: center; justify-content: center; padding: 8px; border-top: 6px solid #ffd600; background: #c4120a; color: white; font: bold clamp(18px, 5vw, 26px) sans-serif; }
.dppkit-banner button { padding: 0 18px; border-radius: 4px; background: white; color: #c4120a; font-size: 20px; line-height: 40px; }
body:has(.dppkit-banner) main { padding-bottom: 110px; }
</style>
