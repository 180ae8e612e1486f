<template>
  <dl class="dppkit-tiles">
    <div v-for="tile in msg?.payload ?? []" :key="tile.label" :style="tile.value?.length > 30 ? 'flex-basis: 100%; order: 1' : ''">
      <dt>{{ tile.label }}</dt>
      <dd :class="{ 'dppkit-words': typeof tile.value === 'string' }">{{ shown(tile) }}</dd>
    </div>
  </dl>
</template>

<script>
export default {
  methods: {
    shown({ value, unit, digits }) {
      if (typeof value !== "number") return value || "–";
      const number = value.toLocaleString("en-US", {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      });
      return `${number} ${unit}`.trim();
    },
  },
};
</script>

<style>
.dppkit-tiles { display: flex; flex-wrap: wrap; gap: 8px 24px; }
.dppkit-tiles > div { flex: 1 1 0; min-width: 90px; }
.dppkit-tiles dt { color: #55616c; font-size: 13px; }
.dppkit-tiles dd { font-size: 22px; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
.dppkit-tiles dd.dppkit-words { font-size: 15px; }
</style>
