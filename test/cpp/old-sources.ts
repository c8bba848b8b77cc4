// Writes C++ as CD++'s users wrote it. It is text and not files, since the formatter would mend it.

type Part = 'members' | 'construct' | 'init' | 'external' | 'output';

/** An atomic class with the ports `in` and `out`. Its functions lack their `return`, as many real ones do. */
export function atomic(name: string, parts: Partial<Record<Part, string>> = {}): string {
  const { members = '', construct = '', init = '', external = '', output = '' } = parts;
  return `class ${name} : public Atomic {
public:
  ${name}(const string &name = "${name}") : Atomic(name), in(addInputPort("In")), out(addOutputPort("OUT")) { ${construct} }
  virtual string className() const { return "${name}Model"; }
protected:
  Model &initFunction() { ${init} }
  Model &externalFunction(const ExternalMessage &msg) { ${external} }
  Model &internalFunction(const InternalMessage &) { passivate(); }
  Model &outputFunction(const InternalMessage &msg) { ${output} }
  const Port &in;
  Port &out;
  ${members}
};
`;
}

export function registration(headers: string[], classes: string[]): string {
  return [
    ...['modeladm.h', 'mainsimu.h', ...headers].map((header) => `#include "${header}"`),
    'void MainSimulator::registerNewAtomics() {',
    ...classes.map(
      (name) => `SingleModelAdm::Instance().registerAtomic(NewAtomicFunction<${name}>(), "${name}");`,
    ),
    '}',
  ].join('\n');
}
