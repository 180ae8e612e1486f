<template>
  <svg class="dppkit-rate" viewBox="0 0 900 260" role="img" aria-label="Count rate against time">
    <g v-for="share in [0, 0.5, 1]" :key="share">
      <line x1="70" x2="890" :y1="y(share * top)" :y2="y(share * top)" stroke="#dde2e7"></line>
      <text x="62" :y="y(share * top) + 4" text-anchor="end">{{ (share * top).toLocaleString("en-US") }}</text>
      <text :x="x(startS + share * spanS)" y="250" :text-anchor="share === 1 ? 'end' : 'middle'">{{ (startS + share * spanS).toFixed(0) }} s</text>
    </g>
    <path :d="path" fill="none" stroke="#1769aa" stroke-width="1.5"></path>
  </svg>
</template>

<script>
export default {
  data() {
    return { bins: [], spanS: 30 };
  },
  computed: {
    startS() {
      return Math.max(0, (this.bins.at(-1)?.timeS ?? 0) - this.spanS);
    },
    top() {
      const highest = this.bins.reduce((most, { rateCps = 0 }) => Math.max(most, rateCps), 10);
      const step = 10 ** Math.floor(Math.log10(highest));
      return Math.ceil(highest / step) * step;
    },
    path() {
      // A bin that was lost has no rate, and breaks the line.
      const steps = this.bins.map(({ timeS, rateCps }, index) => {
        if (rateCps === undefined) return "";
        return `${this.bins[index - 1]?.rateCps === undefined ? "M" : "L"}${this.x(timeS)},${this.y(rateCps)}`;
      });
      return steps.join("");
    },
  },
  watch: {
    msg() {
      const points = this.msg?.payload?.points ?? [];
      if (points.length === 0) return;
      const kept = this.bins.filter(({ timeS }) => timeS < points[0].timeS);
      this.bins = [...kept, ...points].filter(({ timeS }) => timeS >= points.at(-1).timeS - this.spanS);
    },
  },
  methods: {
    x(timeS) {
      return 70 + ((timeS - this.startS) / this.spanS) * 820;
    },
    y(rateCps) {
      return 230 - (rateCps / this.top) * 218;
    },
  },
};
</script>

<style>
.dppkit-rate { width: 100%; font-size: 13px; }
.dppkit-rate text { fill: #55616c; }
</style>
