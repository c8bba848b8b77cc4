#include "channel.h"

#include <cstdlib>

namespace devsfed {
namespace {

constexpr std::size_t headerBytes = 5, receiptBytes = 256 * 1024;
constexpr std::uint32_t lastNumber = 0x7fffffff;

std::uint32_t countIn(Bytes frame) {
  if (frame.size() < headerBytes) throw Ending{false, "it has sent a bad frame"};
  return static_cast<std::uint32_t>(bigEndianOf(frame.substr(1, 4)));
}

/** A hello is a flat JSON object, whose values need no escapes. */
std::string fieldOf(Bytes json, const std::string& name) {
  const auto key = json.find('"' + name + "\":");
  if (key == Bytes::npos) return "";
  json.remove_prefix(key + name.size() + 3);
  if (!json.empty() && json[0] == '"') json.remove_prefix(1);
  return std::string(json.substr(0, json.find_first_of("\",}")));
}

}  // namespace

Hello::Hello(Bytes frame)
    : received(countIn(frame)),
      session(fieldOf(frame, "session")),
      graceSeconds(std::atof(fieldOf(frame, "graceSeconds").c_str())),
      localSocket(fieldOf(frame, "localSocket")) {
  if (session.empty()) throw Ending{false, "its first frame is no hello"};
}

std::string Channel::leave(int ownPort) {
  if (wire) wire->end(false);
  wire.reset();
  confirmed = received;
  const std::string resumed = session.empty() ? "" : ",\"session\":\"" + session + '"';
  return headerOf(greeting) + "{\"ownPort\":" + std::to_string(ownPort) + resumed + '}';
}

void Channel::resume(std::shared_ptr<Wire> next, const Hello& hello) {
  forget(hello.received);
  if (forgotten != hello.received) throw Ending{false, "it resumes at a frame that was never sent"};
  session = hello.session;
  wire = std::move(next);
  for (const std::string& frame : history) wire->send(frame);
  // Whoever has asked for answers since the wire dropped has not been heard.
  if (!history.empty() || forgotten > 0) ping();
}

void Channel::flush(bool hurried) {
  if (batch.empty()) {
    if (hurried && owed) ping();
    return;
  }
  history.push_back(headerOf(hurried ? data : patientData) + batch);
  batch.clear();
  owed = !hurried;
  if (wire) wire->send(history.back());
}

void Channel::ping() {
  owed = false;
  signal(question);
}

Bytes Channel::take(Bytes frame) {
  forget(countIn(frame));
  if (frame[0] != data && frame[0] != patientData) return {};
  received = (received + 1) & lastNumber;
  unconfirmedBytes += frame.size() + overheadBytes;
  confirmIfDue();
  return frame.substr(headerBytes);
}

void Channel::withhold(bool wanted) {
  withholding = wanted;
  confirmIfDue();
}

std::string Channel::headerOf(Type type) {
  if (!withholding) {
    confirmed = received;
    unconfirmedBytes = 0;
  }
  std::string header(1, type);
  appendBigEndian(header, confirmed, 4);
  return header;
}

void Channel::signal(Type type) {
  if (wire) wire->send(headerOf(type));
}

void Channel::forget(std::uint32_t count) {
  const std::uint32_t more = (count - forgotten) & lastNumber;
  // A frame that is sent again has its old count.
  if (more > history.size()) return;
  history.erase(history.begin(), history.begin() + more);
  forgotten = count;
}

void Channel::confirmIfDue() {
  if (unconfirmedBytes >= receiptBytes && !withholding) signal(receipt);
}

}  // namespace devsfed
