<template>
  <Teleport to="body">
    <div v-if="msg?.payload?.mayBeOn" class="dppkit-banner" role="alert">
      {{ msg.payload.phase === "unknown" ? "X-RAYS MAY BE ON" : "X-RAYS ON" }}
      <button @click="send({ payload: 'off' })">Turn off</button>
    </div>
  </Teleport>
</template>

<style>
.dppkit-banner { position: fixed; inset: 0 0 auto; z-index: 5000; height: 64px; border-bottom: 6px solid #ffd600; background: #c4120a; color: white; font: bold 26px/58px sans-serif; text-align: center; }
.dppkit-banner button { margin-left: 24px; padding: 0 18px; border-radius: 4px; background: white; color: #c4120a; font-size: 20px; line-height: 40px; }
</style>
