// The drivers fill the kernels' records by field name, so offsets and enum values are stated once.
import { ElementKind, NodeKind } from 'assemblyscript';

function recordLayout(instance) {
  const fields = {};
  for (const [name, member] of instance.members ?? []) {
    const property = member.kind === ElementKind.PropertyPrototype ? member.instance : null;
    if (!property?.isField) continue;
    const type = property.type.isFloatValue ? `f${property.type.size}` : 'i32';
    fields[name] = { offset: property.memoryOffset, type };
  }
  return { bytes: instance.nextMemoryOffset, fields };
}

function layoutOf(program) {
  const isOurs = (element) => !element.internalName.startsWith('~lib/');
  const layout = { records: {}, enums: {} };
  for (const element of program.elementsByName.values()) {
    if (!isOurs(element)) continue;
    if (element.kind === ElementKind.ClassPrototype && !element.typeParameterNodes) {
      const record = recordLayout(program.resolver.resolveClass(element, null));
      // A record may extend another set's of the same name, and then stands in its place.
      if (record.bytes >= (layout.records[element.name]?.bytes ?? 0))
        layout.records[element.name] = record;
    }
    if (element.declaration?.kind === NodeKind.EnumDeclaration) {
      layout.enums[element.name] = element.declaration.values.map((value) => value.name.text);
    }
  }
  return layout;
}

/** An `asc` transform that stores the layout in the module, as the custom section `layout`. */
export class EmbedLayout {
  afterCompile(module) {
    const text = JSON.stringify(layoutOf(this.program));
    module.addCustomSection('layout', new TextEncoder().encode(text));
  }
}
