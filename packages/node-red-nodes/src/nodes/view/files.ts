/** The widget's script, which lies beside the nodes' own. */
export const WIDGET_FILE = "dppkit-view.js";
