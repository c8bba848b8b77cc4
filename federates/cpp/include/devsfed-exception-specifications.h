// Lets federates that copy the standard's exception specifications compile under C++17 and later, which have
// dropped them. A `throw (...)` that lists one of the exceptions below, at any place, becomes
// `noexcept(false)`. Each specification of the ambassadors, of HLA 1.3's FedTime and of the encoding helpers
// lists one of them. Any other `throw (...)` stays as it is written.
//
// Define DEVSFED_KEEP_THROW to do without these macros.
#ifndef DEVSFED_EXCEPTION_SPECIFICATIONS_H
#define DEVSFED_EXCEPTION_SPECIFICATIONS_H

#if __cplusplus >= 201703L && !defined(DEVSFED_KEEP_THROW)
#pragma GCC system_header
#ifdef __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif

// clang-format off

// Only the probe below gives one of these five arguments. Then it becomes enough ones to fill the place that
// DEVSFED_PICK reads. Otherwise it stays as it is, for a federate may have a class of the same name.
#define FederateInternalError(...) DEVSFED_NAMED(FederateInternalError, __VA_ARGS__)
#define RTIinternalError(...) DEVSFED_NAMED(RTIinternalError, __VA_ARGS__)
#define EncoderException(...) DEVSFED_NAMED(EncoderException, __VA_ARGS__)
#define InvalidFederationTime(...) DEVSFED_NAMED(InvalidFederationTime, __VA_ARGS__)
#define MemoryExhausted(...) DEVSFED_NAMED(MemoryExhausted, __VA_ARGS__)
#define DEVSFED_NAMED(name, ...) \
  DEVSFED_FIFTH(__VA_ARGS__, DEVSFED_SAME, DEVSFED_SAME, DEVSFED_SAME, DEVSFED_SAME, )(name, __VA_ARGS__)
#define DEVSFED_FIFTH(a, b, c, d, answer, ...) answer
#define DEVSFED_SAME(name, ...) name(__VA_ARGS__)
#define DEVSFED_ONES(...) , 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
#define DEVSFED_TRY(name) name(, , , , DEVSFED_ONES)

#define DEVSFED_PICK(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, answer, ...) answer
#define DEVSFED_PROBE(...) DEVSFED_PICK(__VA_ARGS__, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
#define DEVSFED_EACH(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) \
  DEVSFED_PROBE(DEVSFED_TRY(a) DEVSFED_TRY(b) DEVSFED_TRY(c) DEVSFED_TRY(d) DEVSFED_TRY(e) DEVSFED_TRY(f) \
                DEVSFED_TRY(g) DEVSFED_TRY(h) DEVSFED_TRY(i) DEVSFED_TRY(j) DEVSFED_TRY(k) DEVSFED_TRY(l) \
                DEVSFED_TRY(m) DEVSFED_TRY(n) DEVSFED_TRY(o) DEVSFED_TRY(p))
#define DEVSFED_CHOOSE(answer) DEVSFED_CHOSEN(answer)
#define DEVSFED_CHOSEN(answer) DEVSFED_THROW_##answer
#define DEVSFED_THROW_0(...) throw(__VA_ARGS__)
#define DEVSFED_THROW_1(...) noexcept(false)
#define throw(...) DEVSFED_CHOOSE(DEVSFED_EACH(__VA_ARGS__, , , , , , , , , , , , , , , , ))(__VA_ARGS__)

// clang-format on

#ifdef __clang__
#pragma clang diagnostic pop
#endif
#endif
#endif
