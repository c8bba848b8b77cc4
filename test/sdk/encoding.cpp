// The encoding helpers, driven by encoding.slow.test.ts. The argument names a case. It is C++11 to C++20.
#include <RTI/encoding/BasicDataElements.h>
#include <RTI/encoding/HLAfixedArray.h>
#include <RTI/encoding/HLAfixedRecord.h>
#include <RTI/encoding/HLAopaqueData.h>
#include <RTI/encoding/HLAvariableArray.h>
#include <RTI/encoding/HLAvariantRecord.h>

#include <cstdio>
#include <cstdlib>
#include <iostream>

using namespace rti1516e;

#define CHECK(...) check((__VA_ARGS__), #__VA_ARGS__, __LINE__)
#define CHECK_REFUSED(...) check(isRefused([&] { __VA_ARGS__; }), "refused: " #__VA_ARGS__, __LINE__)

namespace {

void check(bool holds, const char* what, int line) {
  if (holds) return;
  std::fprintf(stderr, "line %d: %s\n", line, what);
  std::exit(1);
}

template <class Action>
bool isRefused(Action action) try {
  action();
  return false;
} catch (const EncoderException& error) {
  return !error.what().empty();
}

std::string hex(const DataElement& element) {
  const VariableLengthData data = element.encode();
  CHECK(data.size() == element.getEncodedLength());
  std::string text;
  for (size_t at = 0; at < data.size(); at++) {
    const unsigned octet = static_cast<const unsigned char*>(data.data())[at];
    text += {"0123456789abcdef"[octet / 16], "0123456789abcdef"[octet % 16]};
  }
  return text;
}

VariableLengthData bytes(const std::string& hex) {
  std::string octets;
  for (size_t at = 0; at < hex.size(); at += 2) octets += char(std::stoi(hex.substr(at, 2), nullptr, 16));
  return VariableLengthData(octets.data(), octets.size());
}

std::string word() {
  std::string text;
  std::cin >> text;
  return text;
}

long long whole() { return std::stoll(word()); }
double real() { return std::strtod(word().c_str(), nullptr); }

OctetPair pair() {
  const long long bits = whole();
  return OctetPair(bits >> 8, bits);
}

template <class Text>
Text text() {
  Text read(whole(), 0);
  for (auto& code : read) code = whole();
  return read;
}

using Element = std::unique_ptr<DataElement>;
Element element();

DataElement* composite(const std::string& kind) {
  const size_t count = whole();
  if (kind == "record") {
    auto* record = new HLAfixedRecord;
    while (record->size() < count) record->appendElement(*element());
    return record;
  }
  const Element first = element();
  if (kind == "fixed") {
    auto* array = new HLAfixedArray(*first, count);
    for (size_t index = 0; index < count; index++) array->set(index, *element());
    return array;
  }
  if (kind == "variable") {
    auto* array = new HLAvariableArray(*first);
    while (array->size() < count) array->addElement(*element());
    return array;
  }
  CHECK(kind == "variant");
  auto* record = new HLAvariantRecord(*first);
  for (size_t index = 0; index < count; index++) {
    const Element discriminant = element();
    record->addVariant(*discriminant, *element());
  }
  record->setDiscriminant(*first);
  return record;
}

/** Reads an element from the standard input, in the words of random-elements.ts. */
Element element() {
  const std::string kind = word();
#define BASIC(Helper, ...) \
  if (kind == #Helper) return Element(new Helper(__VA_ARGS__));
#define BOTH_ORDERS(Stem, ...) BASIC(Stem##BE, __VA_ARGS__) BASIC(Stem##LE, __VA_ARGS__)
  BASIC(HLAASCIIchar, whole());
  BASIC(HLAunicodeChar, whole());
  BASIC(HLAASCIIstring, text<std::string>());
  BASIC(HLAunicodeString, text<std::wstring>());
  BASIC(HLAboolean, whole());
  BASIC(HLAbyte, whole());
  BASIC(HLAoctet, whole());
  BOTH_ORDERS(HLAoctetPair, pair());
  BOTH_ORDERS(HLAinteger16, whole());
  BOTH_ORDERS(HLAinteger32, whole());
  BOTH_ORDERS(HLAinteger64, whole());
  BOTH_ORDERS(HLAfloat32, real());
  BOTH_ORDERS(HLAfloat64, real());
  if (kind != "HLAopaqueData") return Element(composite(kind));
  const auto octets = text<std::string>();
  return Element(new HLAopaqueData(octets.data(), octets.size()));
}

/** `encode ELEMENT` prints its bytes. `decode xHEX` decodes into that element, and prints its bytes then. */
void serve() {
  Element last;
  for (std::string verb; std::cin >> verb;) {
    if (verb == "encode") last = element();
    const bool refused = verb == "decode" && isRefused([&] { last->decode(bytes(word().substr(1))); });
    std::puts(refused ? "refused" : hex(*last).c_str());
  }
}

void characters() {
  HLAunicodeString smile(L"a\U0001F600");
  CHECK(hex(smile) == "000000030061d83dde00");
  smile.decode(bytes("00000005d83dd83dde00de000062"));
  CHECK(smile.get() == std::wstring({0xd83d, 0x1f600, 0xde00, L'b'}));
  CHECK_REFUSED(HLAunicodeString(std::wstring(1, 0x110000)).encode());
  CHECK_REFUSED(HLAunicodeChar(L'\U0001F600').encode());
}

void callersValues() {
  Integer32 variable = 1;
  HLAinteger32BE number(&variable), copy(number);
  variable = 2;
  CHECK(hex(number) == "00000002" && copy == 1);
  number.decode(bytes("00000003"));
  CHECK(variable == 3);
  number = copy;
  CHECK(variable == 1);
  copy.setDataPointer(&variable);
  copy = 4;
  CHECK(number.get() == 4);
  CHECK_REFUSED(copy.setDataPointer(nullptr));
  CHECK(HLAinteger32BE(static_cast<Integer32*>(nullptr)).get() == 0);

  Octet space[3] = {1, 2, 3};
  Octet* buffer = space;
  HLAopaqueData opaque(&buffer, 3, 1), kept(opaque);
  space[0] = 9;
  CHECK(hex(opaque) == "0000000109" && hex(kept) == "0000000101");
  opaque.decode(bytes("000000020506"));
  CHECK(space[1] == 6 && opaque.get() == space && opaque.dataLength() == 2 && opaque.bufferLength() == 3);
  CHECK_REFUSED(opaque.decode(bytes("0000000401020304")));
  CHECK_REFUSED(opaque.setDataPointer(&buffer, 3, 4));
  CHECK_REFUSED(opaque.setDataPointer(nullptr, 3, 1));
}

void callersElements() {
  HLAoctet first(1), second(2);
  HLAvariableArray list(first);
  list.addElementPointer(&first);
  list.addElementPointer(&second);
  const HLAvariableArray copy(list);
  list.set(1, HLAoctet(5));
  CHECK(second == 5 && hex(copy) == "000000020102");
  list.decode(bytes("00000003070809"));
  CHECK(first == 7 && second == 8 && dynamic_cast<const HLAoctet&>(list[2]) == 9);
  list.decode(bytes("00000000"));
  CHECK(list.size() == 0 && first == 7);

  HLAfixedArray two(HLAoctet(3), 2);
  two.setElementPointer(1, &first);
  two.setElementPointer(0, const_cast<DataElement*>(&two.get(0)));
  CHECK(hex(two) == "0307");

  HLAvariantRecord variant(HLAASCIIchar('-'));
  variant.addVariantPointer(HLAASCIIchar('a'), &first);
  variant.addVariant(HLAASCIIchar('b'), HLAinteger16BE(1));
  CHECK(hex(variant) == "62000001");
  variant.setVariant(HLAASCIIchar('a'), HLAoctet(4));
  CHECK(first == 4 && hex(variant) == "610004");
  variant.setVariantPointer(HLAASCIIchar('a'), &second);
  variant.decode(bytes("610006"));
  CHECK(&variant.getVariant() == &second && second == 6);
  variant.decode(bytes("63"));
  CHECK(hex(variant.getDiscriminant()) == "63");
  CHECK_REFUSED(variant.getVariant());
}

void misuse() {
  HLAoctet octet;
  HLAbyte byte;
  HLAfixedArray fixed(octet, 2);
  HLAvariableArray list(fixed);
  HLAfixedRecord record;
  record.appendElement(list);
  HLAvariantRecord variant(octet);
  variant.addVariant(octet, record);
  CHECK_REFUSED(fixed.get(2));
  CHECK_REFUSED(fixed.set(0, byte));
  CHECK_REFUSED(fixed.setElementPointer(0, &byte));
  CHECK_REFUSED(list.addElement(HLAfixedArray(octet, 3)));
  CHECK_REFUSED(list.addElement(HLAfixedArray(byte, 2)));
  CHECK_REFUSED(list.addElementPointer(nullptr));
  CHECK_REFUSED(record.set(0, HLAvariableArray(octet)));
  CHECK_REFUSED(variant.addVariant(octet, octet));
  CHECK_REFUSED(variant.setDiscriminant(byte));
  CHECK_REFUSED(variant.setVariant(octet, HLAfixedRecord()));
  CHECK_REFUSED(variant.setVariant(HLAoctet(1), record));
  CHECK(variant.isSameTypeAs(octet, record) && !variant.isSameTypeAs(HLAvariantRecord(octet)));
  CHECK(!record.hasElementSameTypeAs(1, list));

  CHECK_REFUSED(octet.decodeFrom(std::vector<Octet>(4), size_t(-1)));
  for (const char* count : {"7fffffff00", "ffffffff00"}) {
    CHECK_REFUSED(list.decode(bytes(count)));
    CHECK_REFUSED(HLAunicodeString().decode(bytes(count)));
    CHECK_REFUSED(HLAopaqueData().decode(bytes(count)));
  }
  CHECK(list.size() == 0);
}

/** As federates write them: a record whose fields are its members. */
struct Position : HLAfixedRecord {
  HLAoctet zone;
  HLAfloat64BE height;
  Position() {
    appendElementPointer(&zone);
    appendElementPointer(&height);
  }
};

#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
#pragma GCC diagnostic ignored "-Wdeprecated"

/** Of a user's own making, and unaware of padding. */
struct Marker : DataElement {
  std::auto_ptr<DataElement> clone() const { return std::auto_ptr<DataElement>(new Marker); }
  VariableLengthData encode() const throw(rti1516e::EncoderException) { return bytes("0102"); }
  void encode(VariableLengthData& data) const { data = encode(); }
  void encodeInto(std::vector<Octet>& buffer) const { buffer.insert(buffer.end(), {1, 2}); }
  void decode(const VariableLengthData&) throw(EncoderException) {
    throw(EncoderException(L"only as a field"));
  }
  size_t decodeFrom(const std::vector<Octet>&, size_t index) { return index + 2; }
  size_t getEncodedLength() const { return 2; }
  unsigned getOctetBoundary() const { return 2; }
};

void derived() {
  Position position;
  position.zone = 1;
  position.height = 2;
  HLAvariableArray track(position);
  track.addElement(position);
  track.addElementPointer(&position);
  const std::string one = "01000000000000004000000000000000";
  CHECK(hex(track) == "0000000200000000" + one + one);

  HLAfixedRecord record;
  record.appendElement(HLAoctet(9));
  record.appendElement(Marker());
  const std::auto_ptr<DataElement> copy = record.clone();
  CHECK(hex(*copy) == "09000102" && copy->isSameTypeAs(record) && copy->hash() == record.hash());
  CHECK(!Marker().isSameTypeAs(record) && Marker().hash() == 0x102);
  CHECK(HLAASCIIstring("long enough").hash() != HLAASCIIstring("long enougH").hash());
  CHECK_REFUSED(record.decode(bytes("090001")));
  CHECK_REFUSED(Marker().decode(bytes("0102")));

  std::vector<Octet> buffer(1);
  position.encodeInto(buffer);
  position.height = 0;
  CHECK(buffer.size() == 24 && position.decodeFrom(buffer, 1) == 24 && position.height == 2);
}

}  // namespace

int main(int, char** arguments) {
  const std::pair<std::string, void (*)()> cases[] = {
      {"serve", serve},          {"characters", characters},
      {"values", callersValues}, {"elements", callersElements},
      {"misuse", misuse},        {"derived", derived}};
  for (const auto& one : cases)
    if (one.first == arguments[1]) return one.second(), 0;
  return 2;
}
