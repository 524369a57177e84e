/** @typedef {{data: Uint8Array<ArrayBuffer>, key: boolean, frame: number}} Sample An encoded frame, and its place in the film. */

/** The ticks of the track's clock in one frame. */
const FRAME_TICKS = 1000;

/** @param {number[]} values */
function int32s(values) {
  return values.flatMap((value) => [value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255]);
}

/** @param {number[]} values */
function int16s(values) {
  return values.flatMap((value) => [(value >>> 8) & 255, value & 255]);
}

/** @param {string} text */
export function asciiOf(text) {
  return Array.from(text, (letter) => letter.charCodeAt(0));
}

/**
 * A box of ISO 14496-12: its length, its type, and what is in it.
 * @param {string} type
 * @param {...number[]} parts
 */
function mp4Box(type, ...parts) {
  const content = parts.flat();
  return [int32s([content.length + 8]), asciiOf(type), content].flat();
}

/**
 * What each frame is and where it lies. All are in one chunk.
 * @param {Sample[]} samples
 * @param {number[]} format The box that describes them.
 * @param {number} offset Of the first in the file.
 * @param {number} delay The most frames by which one is stored after its time.
 */
function sampleTable(samples, format, offset, delay) {
  const count = samples.length;
  const keys = samples.flatMap(({ key }, i) => (key ? [i + 1] : []));
  const shifts = samples.flatMap(({ frame }, i) => [1, (frame - i + delay) * FRAME_TICKS]);
  return mp4Box(
    "stbl",
    mp4Box("stsd", int32s([0, 1]), format),
    mp4Box("stts", int32s([0, 1, count, FRAME_TICKS])),
    delay ? mp4Box("ctts", int32s([0, count]), int32s(shifts)) : [],
    mp4Box("stss", int32s([0, keys.length]), int32s(keys)),
    mp4Box("stsc", int32s([0, 1, 1, count, 1])),
    mp4Box("stsz", int32s([0, 0, count]), int32s(samples.map(({ data }) => data.length))),
    mp4Box("stco", int32s([0, 1, offset])),
  );
}

/**
 * An MP4 of one H.264 track at a steady rate. Its index comes first, so that it plays before it has all been fetched.
 * @param {Sample[]} samples In the order in which they are decoded.
 * @param {Uint8Array} description The encoder's AVC configuration record.
 * @param {number} width
 * @param {number} height
 * @param {number} rate
 */
export function mp4File(samples, description, width, height, rate) {
  const [ticks, duration] = [rate * FRAME_TICKS, samples.length * FRAME_TICKS];
  const delay = samples.reduce((most, { frame }, i) => Math.max(most, i - frame), 0);
  const unmoved = int32s([0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x40000000]);
  const zeros = (/** @type {number} */ count) => Array(count).fill(0);
  const format = mp4Box(
    "avc1",
    int16s([0, 0, 0, 1, ...zeros(8), width, height, 72, 0, 72, 0, 0, 0, 1, ...zeros(16), 24, -1]),
    mp4Box("avcC", Array.from(description)),
    mp4Box("colr", asciiOf("nclx"), int16s([1, 1, 1]), [0]),
    mp4Box("pasp", int32s([1, 1])),
  );
  /** @param {number} offset */
  const head = (offset) =>
    [
      mp4Box("ftyp", asciiOf("mp42"), int32s([0]), asciiOf("mp42isomavc1")),
      mp4Box(
        "moov",
        mp4Box("mvhd", int32s([0, 0, 0, ticks, duration, 0x10000, 0x1000000, 0, 0]), unmoved, zeros(24), int32s([2])),
        mp4Box(
          "trak",
          mp4Box("tkhd", int32s([3, 0, 0, 1, 0, duration, 0, 0, 0, 0]), unmoved, int16s([width, 0, height, 0])),
          delay ? mp4Box("edts", mp4Box("elst", int32s([0, 1, duration, delay * FRAME_TICKS, 0x10000]))) : [],
          mp4Box(
            "mdia",
            mp4Box("mdhd", int32s([0, 0, 0, ticks, duration]), int16s([0x55c4, 0])), // the language is "und"
            mp4Box("hdlr", zeros(8), asciiOf("vide"), zeros(12), asciiOf("Flowreel\0")),
            mp4Box(
              "minf",
              mp4Box("vmhd", int32s([1, 0, 0])),
              mp4Box("dinf", mp4Box("dref", int32s([0, 1]), mp4Box("url ", int32s([1])))),
              sampleTable(samples, format, offset, delay),
            ),
          ),
        ),
      ),
      int32s([samples.reduce((sum, { data }) => sum + data.length, 8)]),
      asciiOf("mdat"),
    ].flat();
  return new Blob([Uint8Array.from(head(head(0).length)), ...samples.map(({ data }) => data)], { type: "video/mp4" });
}
