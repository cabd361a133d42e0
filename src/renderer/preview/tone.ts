// Tone's main entry makes an audio context on import, with a blob: worker that the page's policy
// forbids. Its classes alone make nothing.
export { BiquadFilter, Compressor, Context, Gain, WaveShaper } from 'tone/build/esm/classes.js';
export { setContext } from 'tone/build/esm/core/Global.js';
export { connect } from 'tone/build/esm/core/context/ToneAudioNode.js';
