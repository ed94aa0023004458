import {
  AREA,
  ATLAS_BITS,
  BORDER,
  EMOJI,
  KIND_BITS,
  MASK,
  ROUNDED,
  SHADOW,
  SOLID,
  STROKE,
  TABLE_WIDTH,
} from "./layout.js";

export const vertexShader = (): string => `#version 300 es
layout(location = 0) in vec4 box;
layout(location = 1) in vec4 paint;
layout(location = 2) in int word;
uniform vec2 screen;
flat out vec4 color;
flat out ivec4 quad;

void main() {
  vec2 corner = mix(box.xy, box.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1));
  gl_Position = vec4((corner / screen * 2. - 1.) * vec2(1, -1), 0, 1);
  color = vec4(paint.rgb * paint.a, paint.a);
  quad = ivec4(box.xy, word & ${(1 << KIND_BITS) - 1}, word >> ${KIND_BITS});
}`;

export const fragmentShader = (): string => `#version 300 es
precision highp float;
precision highp int;
uniform vec2 screen;
uniform sampler2D atlas;
uniform highp sampler2D table;
uniform sampler2D image;
flat in vec4 color;
flat in ivec4 quad;
out vec4 result;

vec4 entry(int index) {
  index += quad.w;
  return texelFetch(table, ivec2(index % ${TABLE_WIDTH}, index / ${TABLE_WIDTH}), 0);
}

float unit(float value) { return clamp(value, 0., 1.); }

// Negative inside. With no radius the corners stay square at any distance, as a mitred line's do.
float boxDistance(vec2 p) {
  vec4 edges = entry(0), radii = entry(1);
  vec2 middle = (edges.xy + edges.zw) / 2., pair = p.y < middle.y ? radii.xy : radii.wz;
  float radius = p.x < middle.x ? pair.x : pair.y;
  vec2 q = max(edges.xy - p, p - edges.zw) + radius;
  return (radius > 0. && min(q.x, q.y) > 0. ? length(q) : max(q.x, q.y)) - radius;
}

vec4 gradient(vec2 p, int stops, bool radial) {
  vec4 ends = entry(3);
  vec2 line = ends.zw - ends.xy;
  float along = radial ? length((p - ends.xy) / ends.zw) : dot(p - ends.xy, line) / dot(line, line);
  vec4 mixed = entry(5);
  for (int stop = 1; stop < stops; stop++) {
    float from = entry(2 + stop * 2).x, to = entry(4 + stop * 2).x;
    mixed = mix(mixed, entry(5 + stop * 2), unit((along - from) / max(to - from, 1e-6)));
  }
  return mixed;
}

float border(vec2 p) {
  vec4 line = entry(2), dash = entry(3);
  float cover = unit(line.x / 2. + .5 - abs(abs(boxDistance(p)) - line.y));
  if (dash.x == 0.) return cover;
  float along = mod((dash.w == 0. ? p.x : p.y) - dash.z + (dash.y - dash.x) / 2., dash.y);
  return cover * unit(dash.x / 2. + .5 - abs(along - dash.y / 2.));
}

float rampIntegral(float t) { return t < 1. ? unit(t) * t / 2. : t - .5; }

// Adds up, with its sign, the share of this pixel that lies under each segment. Odd totals are inside.
float area(vec2 p) {
  float total = 0.;
  for (int index = int(entry(0).x); index > 0; index--) {
    vec4 segment = entry(index) - (p - .5).xyxy;
    vec2 x = clamp(segment.xz, 0., 1.);
    if (x.x == x.y) continue;
    vec2 under = 1. - mix(segment.yy, segment.ww, (x - segment.x) / (segment.z - segment.x));
    float rise = under.y - under.x;
    bool level = abs(rise) < .01 || min(under.x, under.y) >= 1.;
    total += (x.y - x.x) * (level ? unit(under.x) : (rampIntegral(under.y) - rampIntegral(under.x)) / rise);
  }
  return 1. - abs(1. - mod(total, 2.));
}

// The distance to the nearest segment gives round joins and caps, and covers no pixel twice.
float stroke(vec2 p) {
  vec4 head = entry(0);
  float nearest = 1e9;
  for (int index = int(head.x); index > 0; index--) {
    vec4 segment = entry(index);
    vec2 from = p - segment.xy, line = segment.zw - segment.xy;
    nearest = min(nearest, length(from - line * unit(dot(from, line) / max(dot(line, line), 1e-9))));
  }
  return unit(head.y + .5 - nearest);
}

void main() {
  vec2 p = vec2(gl_FragCoord.x, screen.y - gl_FragCoord.y);
  int kind = quad.z;
  if (kind == ${SOLID}) result = color;
  else if (kind <= ${EMOJI}) {
    ivec2 slot = ivec2(quad.w & ${(1 << ATLAS_BITS) - 1}, quad.w >> ${ATLAS_BITS});
    vec4 texel = texelFetch(atlas, slot + ivec2(p) - quad.xy, 0);
    result = kind == ${MASK} ? color * texel.a : texel * color.a;
  } else if (kind == ${ROUNDED}) {
    vec4 kinds = entry(2);
    result = (kinds.x > 0. ? gradient(p, int(kinds.x), kinds.y > 0.) : color) * unit(.5 - boxDistance(p));
  } else if (kind == ${BORDER}) result = color * border(p);
  else if (kind == ${SHADOW}) {
    float blur = entry(2).x;
    result = color * (1. - smoothstep(-blur, blur, boxDistance(p)));
  } else if (kind == ${AREA}) result = color * area(p);
  else if (kind == ${STROKE}) result = color * stroke(p);
  else {
    vec4 edges = entry(0);
    result = textureLod(image, (p - edges.xy) / (edges.zw - edges.xy), entry(1).x);
  }
}`;
