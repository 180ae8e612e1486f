<template>
  <div class="dppkit-spectrum">
    <div class="dppkit-bar">
      <span>{{ hint }}</span>
      <v-btn size="small" variant="outlined" :disabled="!zoom" @click="setZoom(undefined)">Show all</v-btn>
      <v-btn size="small" variant="outlined" @click="log = !log">{{ log ? "Linear" : "Log" }}</v-btn>
    </div>
    <canvas
      ref="canvas"
      role="img"
      :aria-label="label"
      @pointerdown="press"
      @pointermove="move"
      @pointerup="release"
      @pointerleave="pointer = undefined"
      @dblclick="setZoom(undefined)"
    ></canvas>
  </div>
</template>

<script>
export default {
  data() {
    return {
      log: false,
      zoom: undefined,
      pointer: undefined,
      pressed: undefined,
      label: "No spectrum",
      left: 64,
    };
  },
  computed: {
    hint() {
      if (!this.msg?.chart) return "No spectrum yet.";
      if (this.pointer === undefined) return "Drag to zoom.";
      const x = this.valueAt(this.pointer);
      const point = this.points().find((one) => one.x >= x);
      return point
        ? `${Number(point.x.toPrecision(5))} ${this.msg.chart.xUnit}: ${point.y.toLocaleString("en-US")} counts`
        : "";
    },
  },
  watch: {
    msg() {
      if (this.unit !== this.msg?.chart?.xUnit) this.zoom = undefined;
      this.unit = this.msg?.chart?.xUnit;
      this.draw();
    },
    log() {
      this.draw();
    },
  },
  mounted() {
    this.observer = new ResizeObserver(() => this.draw());
    this.observer.observe(this.$refs.canvas);
  },
  unmounted() {
    this.observer.disconnect();
  },
  methods: {
    // Without Vue's proxy, which would track each of 8192 points.
    points() {
      const payload = this.msg?.payload ?? [];
      return payload.__v_raw ?? payload;
    },
    range() {
      return this.zoom ?? [this.msg?.chart?.xMin ?? 0, this.msg?.chart?.xMax ?? 1];
    },
    plotWidth() {
      return this.$refs.canvas.clientWidth - this.left - 12;
    },
    valueAt(pixel) {
      const [from, to] = this.range();
      return from + Math.min(1, Math.max(0, (pixel - this.left) / this.plotWidth())) * (to - from);
    },
    setZoom(zoom) {
      this.zoom = zoom;
      this.draw();
    },
    press(event) {
      this.$refs.canvas.setPointerCapture(event.pointerId);
      this.pressed = event.offsetX;
    },
    move(event) {
      this.pointer = event.offsetX;
      if (this.pressed !== undefined) this.draw();
    },
    release(event) {
      const [from, to] = [this.pressed, event.offsetX].map(this.valueAt).sort((a, b) => a - b);
      const dragged = Math.abs(this.pressed - event.offsetX) > 6 && to > from;
      this.pressed = undefined;
      this.setZoom(dragged ? [from, to] : this.zoom);
    },
    ticks(from, to, count) {
      const rough = (to - from) / count;
      const step = [1, 2, 5, 10]
        .map((unit) => unit * 10 ** Math.floor(Math.log10(rough)))
        .find((one) => one >= rough);
      const first = Math.ceil(from / step);
      const length = Math.floor(to / step) - first + 1;
      return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
    },
    draw() {
      const canvas = this.$refs.canvas;
      if (!canvas?.clientWidth) return;
      canvas.width = canvas.clientWidth * devicePixelRatio;
      canvas.height = canvas.clientHeight * devicePixelRatio;
      const pen = canvas.getContext("2d");
      pen.scale(devicePixelRatio, devicePixelRatio);
      const chart = this.msg?.chart;
      if (!chart) return;
      const [from, to] = this.range();
      const points = this.points().filter(({ x }) => x >= from && x <= to);
      const highest = points.reduce((most, { y }) => Math.max(most, y), 5);
      const [width, bottom] = [this.plotWidth(), canvas.clientHeight - 40];
      const scale = (count) => (this.log ? Math.log10(Math.max(count, 0.5) * 2) : count);
      const top = this.log ? highest * 2 : highest * 1.08;
      const xOf = (x) => this.left + ((x - from) / (to - from)) * width;
      const yOf = (count) => bottom - (scale(count) / scale(top)) * (bottom - 8);
      const band = (a, b) => pen.fillRect(a, 8, b - a, bottom - 8);

      pen.font = "12px sans-serif";
      const decades = Array.from({ length: Math.floor(Math.log10(top)) + 1 }, (_, power) => 10 ** power);
      pen.textAlign = "right";
      for (const count of this.log ? decades : this.ticks(0, top, 6)) {
        pen.fillStyle = "#e3e7eb";
        pen.fillRect(this.left, Math.round(yOf(count)), width, 1);
        pen.fillStyle = "#55616c";
        pen.fillText(count.toLocaleString("en-US"), this.left - 6, yOf(count) + 4);
      }
      pen.textAlign = "center";
      for (const x of this.ticks(from, to, width / 80)) pen.fillText(x, xOf(x), bottom + 16);
      pen.fillText(
        { keV: "Energy (keV)", s: "Time (s)" }[chart.xUnit] ?? "Channel",
        this.left + width / 2,
        bottom + 34,
      );

      pen.fillStyle = "#f59f0030";
      for (const { xMin, xMax } of chart.rois)
        if (xMax > from && xMin < to) band(xOf(Math.max(xMin, from)), xOf(Math.min(xMax, to)));
      pen.fillStyle = "#1769aa30";
      if (this.pressed !== undefined) band(this.pressed, this.pointer ?? this.pressed);

      // The highest point in each column of pixels stands for it.
      const columns = new Map();
      for (const { x, y } of points)
        columns.set(Math.round(xOf(x)), Math.max(y, columns.get(Math.round(xOf(x))) ?? 0));
      pen.beginPath();
      for (const [pixel, count] of columns) pen.lineTo(pixel, yOf(count));
      pen.strokeStyle = "#1769aa";
      pen.stroke();
      pen.lineTo([...columns.keys()].at(-1), bottom);
      pen.lineTo([...columns.keys()][0], bottom);
      pen.fill();
      this.label = `${points.length} channels from ${from} to ${to} ${chart.xUnit}, the highest with ${highest} counts`;
    },
  },
};
</script>

<style>
.dppkit-spectrum { width: 100%; }
.dppkit-spectrum canvas { display: block; width: 100%; height: 340px; cursor: crosshair; touch-action: pan-y; }
.dppkit-bar { display: flex; align-items: center; gap: 8px; }
.dppkit-bar > span:first-child { flex: 1; color: #55616c; font-size: 13px; }
</style>
