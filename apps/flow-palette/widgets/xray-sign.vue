<template>
  <div class="dppkit-sign" :class="'dppkit-sign-' + state" role="alert">
    <strong>
      <v-icon v-if="state !== 'off'" icon="mdi-radioactive"></v-icon>
      {{ { off: "X-rays off", on: "X-RAYS ON", unknown: "X-RAYS MAY BE ON" }[state] }}
    </strong>
    <span v-if="state === 'unknown'">There is no word from the tube.</span>
    <span v-else>{{ details }}</span>
  </div>
</template>

<script>
export default {
  data() {
    return { tube: undefined };
  },
  computed: {
    state() {
      if (!this.tube || this.tube.phase === "unknown") return "unknown";
      return this.tube.mayBeOn ? "on" : "off";
    },
    details() {
      const { voltageKv, currentUa, condition, conditionText, warmupDue, armed, simulated } = this.tube;
      return [
        simulated && "This is a simulated tube",
        `${voltageKv.toFixed(1)} kV, ${currentUa.toFixed(1)} µA`,
        condition !== "ok" && conditionText,
        warmupDue && `the ${warmupDue} warm-up is due`,
        !armed && "not armed: open the tube node in the editor",
      ]
        .filter(Boolean)
        .join(" · ");
    },
  },
  mounted() {
    // The tube reports every second. An old report must never pass for proof that it is off.
    this.$socket.on(`msg-input:${this.id}`, ({ payload }) => {
      this.tube = payload;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => (this.tube = undefined), 3000);
    });
  },
  unmounted() {
    clearTimeout(this.timer);
  },
};
</script>

<style>
.dppkit-sign { padding: 14px; border: 8px solid transparent; border-radius: 6px; text-align: center; background: #dfe3e7; }
.dppkit-sign strong { display: block; font-size: 40px; }
.dppkit-sign-unknown { background: #ffd600; color: black; }
.dppkit-sign-on { border-color: #ffd600; background: #c4120a; color: white; animation: dppkit-flash 1s steps(2) infinite; }
@keyframes dppkit-flash { to { border-color: black; } }
</style>
