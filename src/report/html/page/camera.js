// A parallel projection that can be turned, moved and zoomed.

import { cross, dot, plus, unit } from "./layer.js";
/** @import { Layer, Vector } from "./layer.js" */

/** Below this, the rounding of the coordinates would show. */
const SMALLEST_RADIUS = 1e-11;
const LARGEST_RADIUS = 1e7;

export class Camera {
  /**
   * @param {Vector} centre
   * @param {number} radius Half the shorter side of the picture.
   * @param {Vector} towardsEye
   */
  constructor(centre, radius, towardsEye) {
    this.centre = centre;
    this.radius = Math.max(radius, SMALLEST_RADIUS);
    this.eye = unit(towardsEye);
    this.right = unit(Math.abs(this.eye[2]) > 0.999 ? cross([0, 1, 0], this.eye) : cross([0, 0, 1], this.eye));
    this.up = cross(this.eye, this.right);
  }

  /**
   * Turns the body as if it were dragged by these angles.
   * @param {number} rightwards
   * @param {number} downwards
   */
  turn(rightwards, downwards) {
    this.eye = unit(plus(plus(this.eye, -rightwards, this.right), downwards, this.up));
    this.right = unit(plus(this.right, -dot(this.right, this.eye), this.eye));
    this.up = cross(this.eye, this.right);
  }

  /**
   * Moves the body by these multiples of the radius.
   * @param {number} rightwards
   * @param {number} downwards
   */
  move(rightwards, downwards) {
    this.centre = plus(plus(this.centre, -rightwards * this.radius, this.right), downwards * this.radius, this.up);
  }

  /**
   * Magnifies about a place in the picture, given from its middle in multiples of the radius.
   * @param {number} factor
   */
  zoom(factor, rightwards = 0, downwards = 0) {
    this.move(-rightwards, -downwards);
    this.radius = Math.min(Math.max(this.radius / factor, SMALLEST_RADIUS), LARGEST_RADIUS);
    this.move(rightwards, downwards);
  }

  /**
   * Fills in where each point of a layer is seen.
   * @param {Layer} layer
   * @param {number} width
   * @param {number} height
   */
  project({ points, seen }, width, height) {
    const scale = Math.min(width, height) / (2 * this.radius);
    const { centre, right, up, eye } = this;
    for (let i = 0; i < points.length; i += 3) {
      const x = (points[i] - centre[0]) * scale;
      const y = (points[i + 1] - centre[1]) * scale;
      const z = (points[i + 2] - centre[2]) * scale;
      seen[i] = width / 2 + x * right[0] + y * right[1] + z * right[2];
      seen[i + 1] = height / 2 - x * up[0] - y * up[1] - z * up[2];
      seen[i + 2] = x * eye[0] + y * eye[1] + z * eye[2];
    }
  }
}
