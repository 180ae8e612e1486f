<template>
  <p v-if="rows.length === 0">
    {{ msg?.broker ? "No gateway has published yet." : "No broker is set. Start the palette with --broker URL." }}
  </p>
  <div v-else>
    <p class="dppkit-fleet-total">{{ rows.filter((row) => row.online).length }} of {{ rows.length }} detectors are online.</p>
    <v-data-table :headers="headers" :items="rows" :items-per-page="25" density="compact">
      <template #item.online="{ value }">
        <v-chip :color="value ? 'green' : 'red'" size="small">{{ value ? "online" : "offline" }}</v-chip>
      </template>
    </v-data-table>
  </div>
</template>

<script>
export default {
  computed: {
    headers() {
      const titles = {
        online: "State",
        detector: "Detector",
        model: "Model",
        gateway: "Gateway",
        rate: "Counts/s",
        dead: "Dead time %",
        highVoltageV: "HV (V)",
        spooledFrames: "Spooled",
        lostFrames: "Lost",
        problem: "Remark",
      };
      return Object.entries(titles).map(([key, title]) => ({ key, title }));
    },
    rows() {
      const rounded = (value, digits) => (Number.isFinite(value) ? Number(value.toFixed(digits)) : undefined);
      return (this.msg?.payload ?? [])
        .map((row) => ({
          ...row,
          rate: rounded(row.countRateCps, 0),
          dead: rounded(row.deadTimeFraction * 100, 1),
        }))
        .sort((a, b) => a.online - b.online);
    },
  },
};
</script>
