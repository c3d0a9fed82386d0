/* Union-find over an array. Each entry holds the index of another item of the same group, and
 * the entry of a group's root holds its own index. */

#pragma once

#include <glib.h>

static inline guint
cmz_groups_find (guint32 *groups, guint item)
{
  while (groups[item] != item)
    {
      groups[item] = groups[groups[item]];
      item = groups[item];
    }
  return item;
}

/* Merges the groups of @a and @b, and returns whether they were different groups. */
static inline gboolean
cmz_groups_join (guint32 *groups, guint a, guint b)
{
  a = cmz_groups_find (groups, a);
  b = cmz_groups_find (groups, b);
  groups[MAX (a, b)] = MIN (a, b);
  return a != b;
}
