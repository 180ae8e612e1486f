<template>
  <div class="dppkit-alarm" :class="'dppkit-alarm-' + state" role="status">
    <strong>{{ { idle: "NOT WATCHING", calm: "BELOW THE LIMIT", raised: "ALARM" }[state] }}</strong>
    <span v-if="state !== 'idle'">
      {{ Math.round(msg.payload.rateCps) }} ± {{ Math.round(msg.payload.uncertaintyCps) }} net counts/s, against a limit of {{ msg.payload.limitCps }}
    </span>
  </div>
</template>

<script>
export default {
  data() {
    return { fresh: false };
  },
  computed: {
    state() {
      if (!this.fresh) return "idle";
      return this.msg.alarm ? "raised" : "calm";
    },
  },
  mounted() {
    // Only a reading that has just come counts, so a detector that has gone silent never shows as calm.
    this.$socket.on(`msg-input:${this.id}`, ({ payload }) => {
      this.fresh = true;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => (this.fresh = false), payload.everyS * 1000 + 3000);
    });
  },
  unmounted() {
    clearTimeout(this.timer);
  },
};
</script>

<style>
.dppkit-alarm { padding: 16px; border-radius: 6px; text-align: center; background: #dfe3e7; }
.dppkit-alarm strong { display: block; font-size: 30px; }
.dppkit-alarm-calm { background: #1e7b3c; color: white; }
.dppkit-alarm-raised { background: #c4120a; color: white; }
</style>
