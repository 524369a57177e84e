import { mp4File } from "./boxes.js";

/** High, Main and Baseline: the profiles that PowerPoint plays. */
const H264_PROFILES = ["6400", "4d00", "42e0"];
const BITS_PER_PIXEL = 0.1;
const KEY_FRAME_SECONDS = 2;
const MOST_FRAMES_WAITING = 4;

/**
 * Red, green and blue as 4:2:0 by BT.709. Browsers would each do this in their own way, and not all say which.
 * @param {Uint8ClampedArray} rgba
 * @param {number} width
 * @param {number} height
 */
function toYuv(rgba, width, height) {
  const size = width * height;
  const planes = new Uint8Array(size * 1.5);
  for (let i = 0; i < size; i++)
    planes[i] = (11966 * rgba[4 * i] + 40254 * rgba[4 * i + 1] + 4064 * rgba[4 * i + 2] + 1081344) >> 16;
  const below = 4 * width;
  for (let y = 0, out = size; y < height; y += 2) {
    for (let i = y * below, end = i + below; i < end; i += 8, out++) {
      const red = rgba[i] + rgba[i + 4] + rgba[i + below] + rgba[i + below + 4];
      const green = rgba[i + 1] + rgba[i + 5] + rgba[i + below + 1] + rgba[i + below + 5];
      const blue = rgba[i + 2] + rgba[i + 6] + rgba[i + below + 2] + rgba[i + below + 6];
      planes[out] = (-6596 * red - 22188 * green + 28784 * blue + 33685504) >> 18;
      planes[out + size / 4] = (28784 * red - 26145 * green - 2639 * blue + 33685504) >> 18;
    }
  }
  return planes;
}

/**
 * An AVC configuration record as it should be. Firefox gives one in which each parameter set has its first byte twice.
 * @param {Uint8Array} record
 */
function mended(record) {
  if (record[8] !== record[9]) return Uint8Array.from(record);
  const bytes = [...record.subarray(0, 4), record[4] | 0xfc];
  let at = 5;
  for (const reserved of [0xe0, 0]) {
    const sets = record[at++] & 31;
    bytes.push(sets | reserved);
    for (let i = 0; i < sets; i++) {
      const length = (record[at] << 8) + record[at + 1];
      bytes.push((length - 1) >> 8, (length - 1) & 255, ...record.subarray(at + 3, at + 2 + length));
      at += 2 + length;
    }
  }
  return Uint8Array.from([...bytes, ...record.subarray(at)]);
}

/** Encodes frames as H.264 through WebCodecs. */
export class Mp4Writer {
  /**
   * @param {number} width
   * @param {number} height
   * @param {number} rate Frames in a second.
   */
  static async start(width, height, rate) {
    const level = Math.ceil(width / 16) * Math.ceil(height / 16) <= 8160 ? "28" : "33";
    const bitrate = Math.round(Math.max(1e6, width * height * rate * BITS_PER_PIXEL));
    // A processor gives the same film on every computer, which a graphics card may not.
    for (const hardwareAcceleration of /** @type {const} */ (["prefer-software", "no-preference"])) {
      for (const profile of H264_PROFILES) {
        const config = {
          codec: `avc1.${profile}${level}`,
          width,
          height,
          bitrate,
          framerate: rate,
          hardwareAcceleration,
        };
        if ((await globalThis.VideoEncoder?.isConfigSupported(config))?.supported) return new Mp4Writer(config, rate);
      }
    }
    throw new Error(
      `This browser cannot encode H.264 at ${width} × ${height}. Use Chrome or Edge, a smaller size, or a GIF.`,
    );
  }

  /**
   * @param {VideoEncoderConfig} config
   * @param {number} rate
   */
  constructor(config, rate) {
    this.config = config;
    this.rate = rate;
    this.added = 0;
    /** @type {import("./boxes.js").Sample[]} */
    this.samples = [];
    /** What a decoder must know first. */
    this.description = new Uint8Array();
    /** @type {Error | null} */
    this.failure = null;
    this.wake = () => {};
    this.encoder = new VideoEncoder({
      output: (chunk, more) => this.take(chunk, more?.decoderConfig?.description),
      error: (error) => {
        this.failure = error;
        this.wake();
      },
    });
    this.encoder.ondequeue = () => this.wake();
    this.encoder.configure(config);
  }

  /**
   * @param {EncodedVideoChunk} chunk
   * @param {AllowSharedBufferSource | undefined} description
   */
  take(chunk, description) {
    const data = new Uint8Array(chunk.byteLength);
    chunk.copyTo(data);
    this.samples.push({ data, key: chunk.type === "key", frame: Math.round((chunk.timestamp * this.rate) / 1e6) });
    if (!description || this.description.length) return;
    const whole = ArrayBuffer.isView(description)
      ? new Uint8Array(description.buffer, description.byteOffset, description.byteLength)
      : new Uint8Array(description);
    this.description = mended(whole);
  }

  /** @param {Uint8ClampedArray} rgba */
  async add(rgba) {
    const { width, height } = this.config;
    while (!this.failure && this.encoder.encodeQueueSize > MOST_FRAMES_WAITING) {
      await new Promise((resolve) => {
        this.wake = () => resolve(null);
      });
    }
    if (this.failure) throw this.failure;
    const frame = new VideoFrame(toYuv(rgba, width, height), {
      format: "I420",
      codedWidth: width,
      codedHeight: height,
      timestamp: Math.round((this.added * 1e6) / this.rate),
      duration: Math.round(1e6 / this.rate),
      colorSpace: { primaries: "bt709", transfer: "bt709", matrix: "bt709", fullRange: false },
    });
    this.encoder.encode(frame, { keyFrame: this.added++ % (KEY_FRAME_SECONDS * this.rate) === 0 });
    frame.close();
  }

  async finish() {
    await this.encoder.flush();
    if (this.samples.length !== this.added || !this.description.length) {
      throw new Error(
        `This browser's encoder gave ${this.samples.length} of ${this.added} frames. Use another, or a GIF.`,
      );
    }
    return mp4File(this.samples, this.description, this.config.width, this.config.height, this.rate);
  }

  close() {
    if (this.encoder.state !== "closed") this.encoder.close();
  }
}
