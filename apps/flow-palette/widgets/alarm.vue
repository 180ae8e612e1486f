<template>
  <div class="dppkit-alarm" :class="'dppkit-alarm-' + reading.state" role="status">
    <strong>{{ { unknown: "UNKNOWN", ok: "BELOW THE LIMIT", alarm: "ALARM" }[reading.state] }}</strong>
    <span v-if="reading.state === 'unknown'">{{ reading.reason }}</span>
    <span v-else>
      {{ Math.round(reading.value) }} ± {{ Math.round(reading.uncertainty) }} net counts/s, against a limit of {{ reading.limit }}
    </span>
  </div>
</template>

<script>
export default {
  data() {
    return { reading: { state: "unknown", reason: "There is no word from Node-RED." } };
  },
  mounted() {
    const silent = this.reading;
    // The alarm node reports every second. An old report must never pass for a calm one.
    this.$socket.on(`msg-input:${this.id}`, ({ reading }) => {
      this.reading = reading;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => (this.reading = silent), 3000);
    });
  },
  unmounted() {
    clearTimeout(this.timer);
  },
};
</script>

<style>
.dppkit-alarm { padding: 16px; border-radius: 6px; text-align: center; background: #ffd600; color: black; }
.dppkit-alarm strong { display: block; font-size: 30px; }
.dppkit-alarm-ok { background: #1e7b3c; color: white; }
.dppkit-alarm-alarm { background: #c4120a; color: white; }
</style>
