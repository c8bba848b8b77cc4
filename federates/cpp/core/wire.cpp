#include "wire.h"

#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <thread>

namespace devsfed {
namespace {

enum Opcode : unsigned { continuation = 0, binary = 2, closing = 8, ping = 9, pong = 10 };
constexpr unsigned finalBit = 0x80, maskBit = 0x80;
constexpr std::uint64_t normalClosure = 1000, droppedClosure = 4000;
constexpr std::size_t readBytes = 1 << 17, mostFrameBytes = std::size_t{1} << 30, mostHeadBytes = 1 << 14;
constexpr auto cancelCheck = std::chrono::milliseconds(50);

[[noreturn]] void drop(int error) {
  throw Ending{true, error == ECONNREFUSED ? "nothing is listening there" : std::strerror(error)};
}

bool wouldBlock() { return errno == EAGAIN || errno == EWOULDBLOCK || errno == EINTR; }

std::shared_ptr<Wire> newWire(int family) {
  const int socket = ::socket(family, SOCK_STREAM, 0);
  if (socket < 0) drop(errno);
  fcntl(socket, F_SETFD, FD_CLOEXEC);
  fcntl(socket, F_SETFL, O_NONBLOCK);
  return std::make_shared<Wire>(socket);
}

/** The end of the next short wait. */
Deadline nextCheck(const Patience& patience) {
  const auto now = Clock::now();
  if (patience.cancelled || now >= patience.deadline) throw Ending{true, "it does not answer"};
  return std::min(patience.deadline, now + cancelCheck);
}

std::string refusalOf(int status) {
  if (status == 400) return "that port speaks another protocol";
  if (status == 401) return "it needs its token in DEVSFED_TOKEN";
  if (status == 403) return "it does not go by that host name";
  if (status == 426) return "that port speaks another protocol or version";
  if (status == 503) return "it has reached its limit of connections";
  return "what answers there is no devsfed RTI";
}

std::string inHex(const std::string& text) {
  std::string hex;
  for (const unsigned char byte : text) hex += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
  return hex;
}

}  // namespace

Deadline inSeconds(double seconds) {
  const std::chrono::duration<double> span(seconds > 0 ? std::min(seconds, 1e9) : 0);
  return Clock::now() + std::chrono::duration_cast<Clock::duration>(span);
}

std::shared_ptr<Wire> Wire::toPort(const Settings& settings, const Patience& patience) {
  addrinfo hints{}, *first = nullptr;
  hints.ai_socktype = SOCK_STREAM;
  if (const int error = getaddrinfo(settings.host.c_str(), settings.port.c_str(), &hints, &first))
    throw Ending{true, gai_strerror(error)};
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> addresses(first, freeaddrinfo);
  std::shared_ptr<Wire> wire;
  for (const addrinfo* address = first; !wire; address = address->ai_next) {
    try {
      wire = newWire(address->ai_family);
      wire->connect(address->ai_addr, address->ai_addrlen, patience);
    } catch (const Ending&) {
      if (!address->ai_next) throw;
      wire.reset();
    }
  }
  const int on = 1;
  setsockopt(wire->socket, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  wire->upgrade(settings, patience);
  return wire;
}

std::shared_ptr<Wire> Wire::toLocalSocket(const std::string& name) {
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  // The zero byte before the name puts it into Linux's abstract namespace.
  name.copy(address.sun_path + 1, sizeof address.sun_path - 1);
  auto wire = newWire(AF_UNIX);
  if (::connect(wire->socket, reinterpret_cast<sockaddr*>(&address), sizeof address) < 0) drop(errno);
  return wire;
}

Wire::~Wire() { close(socket); }

void Wire::connect(const void* address, std::size_t size, const Patience& patience) {
  if (::connect(socket, static_cast<const sockaddr*>(address), static_cast<socklen_t>(size)) == 0) return;
  if (errno != EINPROGRESS && errno != EINTR) drop(errno);
  for (pollfd ready{socket, POLLOUT, 0}; poll(&ready, 1, 0) <= 0;) sleep(nextCheck(patience), true);
  int error = 0;
  socklen_t length = sizeof error;
  getsockopt(socket, SOL_SOCKET, SO_ERROR, &error, &length);
  if (error) drop(error);
}

void Wire::upgrade(const Settings& settings, const Patience& patience) {
  // The key only keeps caches from answering, and the RTI's hello does that as well.
  unsent = "GET " + settings.path + " HTTP/1.1\r\nHost: " + settings.authority +
           "\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n"
           "Sec-WebSocket-Key: ZGV2c2ZlZCBmZWRlcmF0ZQ==\r\nSec-WebSocket-Protocol: devsfed.1" +
           (settings.token.empty() ? "" : ", token." + inHex(settings.token)) + "\r\n\r\n";
  while (unread().find("\r\n\r\n") == Bytes::npos && filled < mostHeadBytes) awaitBytes(patience);
  const Bytes head = unread();
  const bool isHttp = head.size() > 12 && head.substr(0, 5) == "HTTP/";
  const int status = isHttp ? std::atoi(std::string(head.substr(9, 3)).c_str()) : 0;
  if (status != 101) throw Ending{true, refusalOf(status), status};
  start += head.find("\r\n\r\n") + 4;
}

int Wire::ownPort() const {
  sockaddr_in6 address{};
  socklen_t size = sizeof address;
  getsockname(socket, reinterpret_cast<sockaddr*>(&address), &size);
  // An IPv4 address has its port in the same place.
  return ntohs(address.sin6_port);
}

void Wire::send(Bytes frame) { sendAs(binary, frame); }

void Wire::sendAs(unsigned opcode, Bytes payload) {
  const std::size_t size = payload.size();
  unsent.push_back(static_cast<char>(finalBit | opcode));
  unsent.push_back(static_cast<char>(maskBit | (size < 126 ? size : size <= 0xffff ? 126 : 127)));
  if (size >= 126) appendBigEndian(unsent, size, size <= 0xffff ? 2 : 8);
  // Masking guards proxies against web pages. A key of zeros spares both ends the work.
  unsent.append(4, '\0').append(payload);
  writeRest();
}

void Wire::writeRest() {
  if (!hasUnsent()) return;
  const ssize_t count = ::send(socket, unsent.data() + written, unsent.size() - written, MSG_NOSIGNAL);
  if (count < 0 && wouldBlock()) return;
  written = count < 0 ? unsent.size() : written + static_cast<std::size_t>(count);
  if (written < unsent.size() / 2 + 1) return;
  unsent.erase(0, written);
  written = 0;
}

bool Wire::fill() {
  if (start > 0) {
    std::memmove(input.data(), input.data() + start, filled - start);
    filled -= start;
    start = 0;
  }
  if (input.size() < filled + readBytes / 2) input.resize(2 * filled + readBytes);
  const ssize_t count = recv(socket, input.data() + filled, input.size() - filled, 0);
  if (count == 0) throw Ending{true, "its connection closed"};
  if (count < 0 && !wouldBlock()) drop(errno);
  if (count > 0) filled += static_cast<std::size_t>(count);
  return count > 0;
}

std::optional<Bytes> Wire::nextFrame() {
  for (Bytes rest; (rest = unread()).size() >= 2;) {
    const unsigned first = static_cast<unsigned char>(rest[0]),
                   shortSize = static_cast<unsigned char>(rest[1]);
    const std::size_t head = shortSize < 126 ? 2 : shortSize == 126 ? 4 : 10;
    if (rest.size() < head) break;
    const std::uint64_t size = head == 2 ? shortSize : bigEndianOf(rest.substr(2, head - 2));
    if (shortSize & maskBit || size > mostFrameBytes) throw Ending{false, "it has sent a bad frame"};
    if (rest.size() - head < size) break;
    const Bytes payload = rest.substr(head, size);
    start += head + size;

    const unsigned opcode = first & 0xf;
    if (opcode == closing) {
      const bool dropped = bigEndianOf(payload.substr(0, 2)) == droppedClosure;
      throw Ending{dropped, size > 2 ? std::string(payload.substr(2)) : "its connection closed"};
    }
    if (opcode == ping) sendAs(pong, payload);
    if (opcode == ping || opcode == pong) continue;
    if (first & finalBit && !fragmented) return payload;
    if (!fragmented) fragments.clear();
    fragments.append(payload);
    fragmented = !(first & finalBit);
    if (!fragmented) return fragments;
  }
  return {};
}

void Wire::awaitBytes(const Patience& patience) {
  for (writeRest(); !fill(); writeRest()) sleep(nextCheck(patience), hasUnsent());
}

Bytes Wire::awaitFrame(const Patience& patience) {
  for (;; awaitBytes(patience))
    if (const auto frame = nextFrame()) return *frame;
}

void Wire::sleep(Deadline deadline, bool writing) const {
  using std::chrono::milliseconds;
  const auto left = std::min<Clock::duration>(deadline - Clock::now(), std::chrono::hours(1));
  pollfd ready{socket, static_cast<short>(POLLIN | (writing ? POLLOUT : 0)), 0};
  // poll counts whole milliseconds, so the last one is slept in short steps.
  const auto whole = std::max(std::chrono::duration_cast<milliseconds>(left), milliseconds(0));
  if (poll(&ready, 1, static_cast<int>(whole.count())) == 0 && whole.count() == 0)
    std::this_thread::sleep_for(std::min<Clock::duration>(left, std::chrono::microseconds(50)));
}

void Wire::end(bool meant) {
  if (meant) {
    std::string code;
    appendBigEndian(code, normalClosure, 2);
    sendAs(closing, code);
  }
  shutdown(socket, SHUT_RDWR);
}

}  // namespace devsfed
