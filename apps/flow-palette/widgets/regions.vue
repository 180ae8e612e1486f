<template>
  <p v-if="!msg?.payload?.length">Regions are measured in a spectrum whose eV per channel is known.</p>
  <v-table v-else density="compact">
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
  </v-table>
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
