<template>
  <form class="dppkit-settings" @submit.prevent="apply">
    <label v-for="(label, name) in labels" :key="name">
      {{ label }}
      <input type="number" step="any" :disabled="!config" :value="typed[name] ?? config?.[name]" @input="typed[name] = $event.target.value">
    </label>
    <v-btn type="submit" size="small" :disabled="!Object.keys(typed).length">Apply</v-btn>
  </form>
</template>

<script>
export default {
  data() {
    const labels = {
      channels: "Channels",
      gain: "Gain",
      peakingTimeUs: "Peaking time (µs)",
      slowThresholdPercent: "Threshold (%)",
    };
    return { labels, typed: {} };
  },
  computed: {
    config() {
      return this.msg?.payload?.config;
    },
  },
  methods: {
    // The fields go back to what the device has reported, until it reports the change.
    apply() {
      const changes = Object.entries(this.typed).filter(([, text]) => text !== "");
      const message = { payload: Object.fromEntries(changes.map(([name, text]) => [name, Number(text)])) };
      this.$socket.emit("widget-action", this.id, message);
      this.typed = {};
    },
  },
};
</script>

<style>
.dppkit-settings { display: flex; flex-wrap: wrap; gap: 8px; align-items: end; }
.dppkit-settings label { flex: 1 1 110px; color: #55616c; font-size: 13px; }
.dppkit-settings input { width: 100%; padding: 2px 6px; border: 1px solid #8793a1; border-radius: 4px; color: black; font-size: 15px; }
</style>
