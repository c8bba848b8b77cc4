// CD++'s conversions between text and numbers.
#pragma once

#include <string>

typedef double Value;

// The namespace keeps these apart from users' functions of the same names when they are linked.
inline namespace devsfed_cdpp {

/// Each reads the number that the text starts with, and gives 0 if there is none.
float str2float(const std::string& text);
/// Single precision, as in CD++.
Value str2Value(const std::string& text);
int str2Int(const std::string& text);

std::string int2Str(int number);
std::string lowerCase(const std::string& text);
std::string upcase(const std::string& text);
/// Removes inner spaces too.
std::string trimSpaces(const std::string& text);
bool isNumeric(const std::string& text);
inline float char2float(char digit) { return static_cast<float>(digit - '0'); }

/// Whole numbers get at least two digits, and others three significant ones.
std::string operator+(const std::string& text, int number);
std::string operator+(const std::string& text, unsigned number);
std::string operator+(const std::string& text, double number);

}  // namespace devsfed_cdpp
