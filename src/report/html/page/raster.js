// Triangles, lines and dots with a depth buffer, in software. It needs no WebGL, and it works in
// doubles, so the view can zoom in far beyond what the floats of a graphics card allow.

/** @typedef {[number, number, number]} Colour Red, green and blue, up to 255. */

/** The light, in the picture's own axes: from the upper left, and mostly from the eye. */
const LIGHT = [-0.33, -0.38, 0.864];
const AMBIENT = 0.5;

export class Raster {
  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.width = width;
    this.height = height;
    this.image = new ImageData(width, height);
    this.pixels = new Uint32Array(this.image.data.buffer);
    this.depths = new Float32Array(width * height);
  }

  clear() {
    this.pixels.fill(0);
    this.depths.fill(-Infinity);
  }

  /**
   * Draws shaded triangles.
   * @param {Float64Array} seen
   * @param {Uint32Array} corners
   * @param {Colour} colour
   * @param {number} lift How far they are brought towards the eye, in pixels.
   */
  triangles(seen, corners, colour, lift) {
    const { width, height, pixels, depths } = this;
    for (let i = 0; i < corners.length; i += 3) {
      let a = 3 * corners[i], b = 3 * corners[i + 1], c = 3 * corners[i + 2], other;
      if (seen[a + 1] > seen[b + 1]) { other = a; a = b; b = other; }
      if (seen[b + 1] > seen[c + 1]) { other = b; b = c; c = other; }
      if (seen[a + 1] > seen[b + 1]) { other = a; a = b; b = other; }
      const ax = seen[a], ay = seen[a + 1], az = seen[a + 2];
      const top = pixelAt(ay, height), bottom = pixelAt(seen[c + 1], height);
      if (top >= bottom) continue;
      const bx = seen[b] - ax, by = seen[b + 1] - ay, bz = seen[b + 2] - az;
      const cx = seen[c] - ax, cy = seen[c + 1] - ay, cz = seen[c + 2] - az;
      const area = bx * cy - by * cx;
      if (area === 0 || ax + Math.max(0, bx, cx) < 0 || ax + Math.min(0, bx, cx) > width) continue;
      const slopeX = (bz * cy - by * cz) / area, slopeY = (bx * cz - bz * cx) / area;
      const lit = (LIGHT[2] - slopeX * LIGHT[0] - slopeY * LIGHT[1]) / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
      const pixel = packed(colour, AMBIENT + (1 - AMBIENT) * Math.max(0, 0.15 + 0.85 * lit));
      for (let y = top; y < bottom; y++) {
        const down = y - ay;
        const long = ax + (cx * down) / cy;
        const short = ax + (down < by ? (bx * down) / by : bx + ((cx - bx) * (down - by)) / (cy - by));
        const left = pixelAt(area > 0 ? long : short, width), right = pixelAt(area > 0 ? short : long, width);
        let depth = az + lift + slopeX * (left - ax) + slopeY * down;
        for (let at = y * width + left, end = y * width + right; at < end; at++, depth += slopeX) {
          if (depth > depths[at]) {
            depths[at] = depth;
            pixels[at] = pixel;
          }
        }
      }
    }
  }

  /**
   * Draws the line between two points.
   * @param {Float64Array} seen
   * @param {number} from
   * @param {number} to
   * @param {Pen} pen
   */
  line(seen, from, to, pen) {
    const x = seen[3 * from], y = seen[3 * from + 1], z = seen[3 * from + 2];
    const dx = seen[3 * to] - x, dy = seen[3 * to + 1] - y, dz = seen[3 * to + 2] - z;
    const length = Math.max(Math.abs(dx), Math.abs(dy), 1);
    const strength = Math.min(1, (Math.max(length, Math.abs(dz)) - pen.shortest) / (3 * pen.shortest + 1));
    if (strength <= 0) return;
    const first = Math.max(0, entry(x, dx, this.width), entry(y, dy, this.height));
    const last = Math.min(1, 1 - entry(x + dx, -dx, this.width), 1 - entry(y + dy, -dy, this.height));
    // A line that runs into the picture is rounded to pixels of quite another depth.
    const lift = 2 * pen.width + 2 + Math.min(Math.abs(dz) / length, 20);
    const across = Math.abs(dx) < Math.abs(dy);
    const wide = across ? pen.width : 1, high = across ? 1 : pen.width;
    for (let t = first; t <= last; t += 1 / length) {
      this.stamp(x + t * dx, y + t * dy, z + t * dz + lift, wide, high, pen, strength);
    }
  }

  /**
   * @param {Float64Array} seen
   * @param {number} point
   * @param {Pen} pen
   */
  dot(seen, point, pen) {
    const x = seen[3 * point], y = seen[3 * point + 1], z = seen[3 * point + 2];
    const radius = pen.width / 2;
    for (let down = 0.5 - radius; down < radius; down++) {
      const wide = Math.round(2 * Math.sqrt(radius * radius - down * down));
      this.stamp(x, y + down, z + 2 * pen.width, wide, 1, pen, 1);
    }
  }

  /**
   * Tints a rectangle round a place.
   * @param {number} x
   * @param {number} y
   * @param {number} depth
   * @param {number} wide
   * @param {number} high
   * @param {Pen} pen
   * @param {number} strength
   */
  stamp(x, y, depth, wide, high, pen, strength) {
    const { width, height, depths } = this;
    const left = pixelAt(x - wide / 2, width), right = pixelAt(x + wide / 2, width);
    for (let row = pixelAt(y - high / 2, height), bottom = pixelAt(y + high / 2, height); row < bottom; row++) {
      for (let column = left; column < right; column++) {
        const at = row * width + column;
        const opacity = strength * (depth >= depths[at] ? pen.opacity : pen.hiddenOpacity);
        if (opacity > 0) this.pixels[at] = blended(this.pixels[at], pen.colour, opacity);
      }
    }
  }
}

/**
 * @typedef {object} Pen
 * @property {Colour} colour
 * @property {number} width In pixels.
 * @property {number} opacity
 * @property {number} hiddenOpacity Behind a face.
 * @property {number} shortest Lines fade out towards this length, so that a fine mesh stays light.
 */

/**
 * The parameter at which a line enters the range from 0 to `size`.
 * @type {(start: number, change: number, size: number) => number}
 */
const entry = (start, change, size) => {
  if (change === 0) return start < -9 || start > size + 9 ? Infinity : -Infinity;
  return ((change > 0 ? 0 : size) - start) / change;
};

/**
 * The first pixel at or after a place, kept within the picture.
 * @type {(place: number, size: number) => number}
 */
const pixelAt = (place, size) => (place <= 0 ? 0 : place >= size ? size : size - ((size - place) | 0));

/** @type {(colour: Colour, light: number) => number} */
const packed = (colour, light) => 0xff000000 | ((colour[2] * light) << 16) | ((colour[1] * light) << 8) | (colour[0] * light);

/** @type {(pixel: number, colour: Colour, opacity: number) => number} */
const blended = (pixel, colour, opacity) => {
  const under = ((pixel >>> 24) / 255) * (1 - opacity), alpha = opacity + under;
  const red = (colour[0] * opacity + (pixel & 255) * under) / alpha;
  const green = (colour[1] * opacity + ((pixel >>> 8) & 255) * under) / alpha;
  const blue = (colour[2] * opacity + ((pixel >>> 16) & 255) * under) / alpha;
  return (Math.round(alpha * 255) << 24) | (blue << 16) | (green << 8) | red;
};
