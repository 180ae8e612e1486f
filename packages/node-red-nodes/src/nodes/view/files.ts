/** The widget's script, beside the nodes' own and below Node-RED's root for HTTP nodes. */
export const WIDGET_FILE = "dppkit-view.js";
