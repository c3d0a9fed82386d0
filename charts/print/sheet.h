/* The helpers' papers: a page of rules, and then the maps. All is black on white, and nothing in it
 * depends on which map is real. */

#pragma once

#include <stdio.h>

#include "alias/play/lineup.h"
#include "charts/map-view.h"

typedef struct
{
  CmzTerm term;
  double width; /* in points */
  double height;
} CmzPaper;

#define CMZ_N_PAPERS 2
#define CMZ_PAGE_MARGIN 36

extern const CmzPaper cmz_papers[CMZ_N_PAPERS];

typedef struct
{
  CmzPaper paper;
  CmzRules rules;
  CmzLineup *lineup;
  guint per_page;
  guint n_pages; /* the rules included */
  guint columns;
  CmzRect slot; /* of the first map on a page */
  double cell;
} CmzSheet;

/* With @per_page 0, a page gets as many maps as are comfortable to read. Returns NULL on
 * failure, as when they would be too small to print. Free the result with cmz_sheet_free(). */
CmzSheet *cmz_sheet_new (const CmzChallenge *challenge, const CmzPaper *paper, guint per_page,
                         GError **error);
void cmz_sheet_free (CmzSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CmzSheet, cmz_sheet_free)

/* Returns where the lineup's map @index is drawn on its page. */
CmzView cmz_sheet_locate (const CmzSheet *sheet, guint index);
void cmz_sheet_draw_page (const CmzSheet *sheet, cairo_t *cr, guint page);
gboolean cmz_sheet_write (const CmzSheet *sheet, FILE *stream, GError **error);

/* Draws wrapped text at @area's top, and moves that down past it and the @gap. */
void cmz_page_add_text (cairo_t *cr, CmzRect *area, const char *text, double size, gboolean bold,
                        double gap);
