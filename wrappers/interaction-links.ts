import type { RtiAmbassador } from '../federates/ambassador.js';
import type { ObjectModel } from '../fom/object-model.js';
import type { Handle } from '../hla/types.js';
import { Binding, type BoundInlet, inletsByClass, type Send } from './binding.js';
import type { Channel, Inlet } from './plan.js';
import type { TimeScale } from './time-scale.js';

/** The links of a wrapper that interactions carry. */
export class InteractionLinks {
  readonly bindings: Binding[] = [];
  private inlets = new Map<Handle, BoundInlet[]>();

  constructor(
    private readonly rti: RtiAmbassador,
    private readonly model: ObjectModel,
    private readonly scale: TimeScale,
  ) {}

  async subscribe(inlets: readonly Inlet[]): Promise<void> {
    const bound = inlets.map(async (inlet) => ({ ...inlet, binding: await this.bind(inlet.channel) }));
    this.inlets = inletsByClass(this.model, await Promise.all(bound));
    await Promise.all([...this.inlets.keys()].map((handle) => this.rti.subscribeInteractionClass(handle)));
  }

  async publish(channel: Channel): Promise<Send> {
    const { rti } = this;
    const binding = await this.bind(channel);
    const { classHandle } = binding;
    await Promise.all([
      rti.publishInteractionClass(classHandle),
      rti.changeInteractionOrderType(classHandle, 'timestamp'),
    ]);
    return (value, time, tag) =>
      rti.sendInteraction(classHandle, binding.encode(value, time), tag, this.scale.ofEvent(time));
  }

  inletsOf(interaction: Handle): readonly BoundInlet[] {
    return this.inlets.get(interaction) ?? [];
  }

  private async bind(channel: Channel): Promise<Binding> {
    const { className, member } = channel;
    const interaction = await this.rti.getInteractionClassHandle(className);
    const parameter = member ? await this.rti.getParameterHandle(interaction, member) : undefined;
    const binding = new Binding(this.model, channel, interaction, parameter);
    this.bindings.push(binding);
    return binding;
  }
}
