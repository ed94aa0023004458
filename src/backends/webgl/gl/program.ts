import { QUAD_WORDS, Unit } from "./layout.js";
import { fragmentShader, vertexShader } from "./shaders.js";

/** Readies a new or restored context to draw quads. Returns the uniform that takes the screen's size. */
export function installProgram(gl: WebGL2RenderingContext): WebGLUniformLocation | null {
  const program = gl.createProgram();
  const shaders = [vertexShader(), fragmentShader()].map((source, index) => {
    const shader = gl.createShader(index === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER) as WebGLShader;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return shader;
  });
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
    const logs = [gl.getProgramInfoLog(program), ...shaders.map((shader) => gl.getShaderInfoLog(shader))];
    throw new Error(`The shaders did not compile: ${logs.join("\n").trim()}`);
  }
  gl.useProgram(program);
  for (const [name, unit] of Object.entries(Unit)) gl.uniform1i(gl.getUniformLocation(program, name), unit);

  const stride = QUAD_WORDS * 4;
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.vertexAttribPointer(0, 4, gl.UNSIGNED_SHORT, false, stride, 0);
  gl.vertexAttribPointer(1, 4, gl.UNSIGNED_BYTE, true, stride, 8);
  gl.vertexAttribIPointer(2, 1, gl.INT, stride, 12);
  for (const attribute of [0, 1, 2]) {
    gl.enableVertexAttribArray(attribute);
    gl.vertexAttribDivisor(attribute, 1);
  }
  gl.enable(gl.SCISSOR_TEST);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  return gl.getUniformLocation(program, "screen");
}

/** Makes a texture, and leaves it bound to a unit. */
export function createTexture(gl: WebGL2RenderingContext, unit: number, filter: number): WebGLTexture {
  const texture = gl.createTexture();
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.bindTexture(gl.TEXTURE_2D, texture);
  for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) gl.texParameteri(gl.TEXTURE_2D, name, filter);
  for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, name, gl.CLAMP_TO_EDGE);
  return texture;
}

/** Points uploads at a unit's texture. Colours are kept premultiplied, and the table's numbers as they are. */
export function selectUnit(gl: WebGL2RenderingContext, unit: number): void {
  gl.activeTexture(gl.TEXTURE0 + unit);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, unit !== Unit.table);
}
