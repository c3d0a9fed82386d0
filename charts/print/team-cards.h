/* The part of a key that gives each team's real map: a list of their labels, and then a card for
 * each team with its map and the route, from which the facilitator can act as its maze. */

#pragma once

#include "charts/print/page.h"

typedef struct
{
  const CmzLineup *lineup;
  CmzRect area;     /* that a page has for cards */
  double list_top;  /* on the first page */
  double cards_top; /* on the first page, below the list */
  double cell;
  double card_height;
  guint columns;
  guint on_first_page; /* may be 0 */
  guint per_page;      /* on the others */
  guint n_pages;
  guint n_teams;
  guint reals[CMZ_MAX_PAPER_TEAMS]; /* each team's map in the lineup */
} CmzTeamCards;

/* Draws the lots from @settings' seed, and lays the cards out in @area, leaving @heading_height
 * free at the top of the first page. @lineup is borrowed. Free the result with g_free(). */
CmzTeamCards *cmz_team_cards_new (const CmzLineup *lineup, const CmzPaperSettings *settings,
                                  CmzRect area, double heading_height);
void cmz_team_cards_draw_page (const CmzTeamCards *cards, cairo_t *cr, guint page);
