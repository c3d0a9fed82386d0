/* The order and the size in which the gallery shows aliases, and edits of many aliases at once. */

#pragma once

#include "src/app/model/document-facts.h"

typedef enum
{
  CMZ_SORT_SET,
  CMZ_SORT_SIMILAR,
  CMZ_SORT_NOVEL,
  CMZ_SORT_STEPS,
  CMZ_SORT_FALL,
  CMZ_SORT_PINNED,
  CMZ_N_SORTS
} CmzSort;

extern const CmzTerm cmz_sort_terms[CMZ_N_SORTS];

/* Returns the indices of @n_aliases aliases, as guints, in the order of @sort. Equal aliases keep
 * the order of the set, and so do all if @facts is NULL or of another number of aliases. Release
 * the array with g_array_unref(). */
GArray *cmz_gallery_sort (const CmzDocumentFacts *facts, guint n_aliases, CmzSort sort);

/* What a card needs beyond the side of its picture, in pixels. */
#define CMZ_CARD_EXTRA_WIDTH 20
#define CMZ_CARD_EXTRA_HEIGHT 84

/* The largest side of a picture at which @n_cards cards all fit @width by @height, or 0. */
int cmz_gallery_fit_side (guint n_cards, int width, int height);

/* These take the indices of aliases as a set. */

/* Pins the @chosen aliases, or unpins them if all are pinned already. */
void cmz_gallery_toggle_pins (CmzChallenge *challenge, const CmzSet chosen);
void cmz_gallery_remove (CmzChallenge *challenge, const CmzSet chosen);
