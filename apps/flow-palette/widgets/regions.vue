<template>
  <p v-if="!msg?.payload?.length">To measure a peak, press ROI above the plot and drag across it.</p>
  <table v-else class="dppkit-regions">
    <thead>
      <tr><th>Region</th><th>Net counts</th><th>Net /s</th><th>Centroid (keV)</th><th>FWHM (eV)</th></tr>
    </thead>
    <tbody>
      <tr v-for="(roi, index) in msg.payload" :key="index">
        <td>{{ roi.name }}</td>
        <td>{{ shown(roi.netCounts, 0) }} ± {{ shown(roi.netUncertainty, 0) }}</td>
        <td>{{ shown(roi.netRateCps, 1) }}</td>
        <td>{{ shown(roi.centroidKev, 3) }}</td>
        <td>{{ shown(roi.fwhmKev * 1000, 0) }}</td>
      </tr>
    </tbody>
  </table>
</template>

<script>
export default {
  methods: {
    shown(value, digits) {
      const precision = { minimumFractionDigits: digits, maximumFractionDigits: digits };
      return Number.isFinite(value) ? value.toLocaleString("en-US", precision) : "–";
    },
  },
};
</script>

<style>
.dppkit-regions { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
.dppkit-regions th { color: #55616c; font-size: 13px; font-weight: normal; }
.dppkit-regions :is(th, td) { padding: 4px 8px; border-bottom: 1px solid #e3e7eb; text-align: right; }
.dppkit-regions :is(th, td):first-child { text-align: left; }
@media (max-width: 480px) {
  .dppkit-regions :is(th, td) { padding: 4px 3px; font-size: 13px; }
}
</style>
