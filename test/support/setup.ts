import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

// The manual's React recipe uses `act`.
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
