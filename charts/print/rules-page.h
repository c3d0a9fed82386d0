/* The first page of the helpers' sheets: how to play, and how to read a map. */

#pragma once

#include "charts/print/sheet.h"

void cmz_rules_page_draw (cairo_t *cr, const CmzSheet *sheet);
