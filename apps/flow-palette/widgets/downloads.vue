<template>
  <div>
    <p style="color: #55616c; font-size: 13px">Download</p>
    <v-btn
      v-for="format in ['mca', 'n42', 'csv', 'svg']"
      :key="format"
      :href="'../dppkit/spectrum/' + format"
      :disabled="!msg?.payload"
      download
      variant="outlined"
      size="small"
      style="margin: 4px 4px 0 0; text-transform: none; min-width: 0; min-height: 30px; padding: 0 6px"
    >.{{ format }}</v-btn>
  </div>
</template>
