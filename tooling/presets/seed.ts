import fc from "fast-check";

// Every property test repeats exactly. DPPKIT_SEED explores other inputs.
fc.configureGlobal({ seed: Number(process.env.DPPKIT_SEED ?? 1) });
