interface Layer {
  density: number;
  viscosity: number;
  /** Uniform over the layer at the inlet. */
  speed: number;
}

/** Two layers between parallel plates, in SI units. Flows are per metre of span. */
export interface Channel {
  length: number;
  /** The gap between the plates, the paper's W. */
  height: number;
  inletHeight: number;
  lower: Layer;
  upper: Layer;
  /** Mass that passes from the lower layer to the upper, per unit area of plate. */
  evaporation: { rate: number; from: number; to: number };
}

export interface LayerFlows {
  lower: number;
  upper: number;
}

/** Each layer's mass flow at `x`: Yap et al. (2004), equation 13. */
export function massFlowsAt(channel: Channel, x: number): LayerFlows {
  const { height, inletHeight, lower, upper, evaporation } = channel;
  const heatedLength = Math.max(0, Math.min(x, evaporation.to) - evaporation.from);
  const evaporated = evaporation.rate * heatedLength;
  return {
    lower: lower.density * lower.speed * inletHeight - evaporated,
    upper: upper.density * upper.speed * (height - inletHeight) + evaporated,
  };
}

export function volumeFlowsAt(channel: Channel, x: number): LayerFlows {
  const { lower, upper } = massFlowsAt(channel, x);
  return { lower: lower / channel.lower.density, upper: upper / channel.upper.density };
}

export function totalVolumeFlowAt(channel: Channel, x: number): number {
  const { lower, upper } = volumeFlowsAt(channel, x);
  return lower + upper;
}
