<template>
  <div class="dppkit-run" role="status">
    {{ words }}
    <progress v-if="run.fraction !== undefined" :value="run.fraction" style="width: 100%"></progress>
  </div>
</template>

<script>
export default {
  computed: {
    run() {
      return this.msg?.payload ?? {};
    },
    words() {
      const { state, fraction } = this.run;
      const words = {
        idle: "Not measuring",
        running: "Measuring",
        waiting: "Waiting for the device",
        paused: "Paused",
        done: "Finished",
        stopped: "Stopped",
        failed: "Failed",
      };
      return (words[state] ?? "–") + (fraction === undefined ? "" : `, ${Math.floor(fraction * 100)}%`);
    },
  },
};
</script>
