// What the customer does, and what it watches.
#pragma once

struct Action {
  double seconds;
  const char* interaction;
  double value;
};

const Action kActions[] = {
    {20.02, "Insert_coin", 1},     {26, "Insert_coin", 0.25},  {28, "Select_item", 102},
    {35.001, "Change_request", 0}, {150, "Insert_coin", 0.5},  {153, "Insert_coin", 2},
    {155.003, "Select_item", 101}, {160, "Change_request", 0},
};

const char* const kWatched[] = {"display", "change_out", "item_out"};
