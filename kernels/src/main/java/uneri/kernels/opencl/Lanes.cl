// The two launch shapes. A lane is one frequency, and a sector is a run of directions.
// CPU shape: one work item owns a sea point. It holds a band of frequencies as vector lanes, and
// its one sector is the whole circle.
// GPU shape: one work-group owns a sea point, and each work item owns one lane of one sector.
// A launch may come in slices, so the first parameter of every kernel is `int first_group`.
// All other files are written in the terms defined here, and serve both.

#if GPU_SHAPE

typedef float lanes;
#define LANES 1
#define LOCAL_LANES(address) (*(address))
#define GLOBAL_LANES(address) (*(address))
#define LOAD(address) (*(address))
#define INDEX(f) ((float)(f))
#define ANY(condition) (condition)
#define SYNC() barrier(CLK_LOCAL_MEM_FENCE)
#define GLOBAL_SYNC() barrier(CLK_GLOBAL_MEM_FENCE)
#define POINT_KERNEL __kernel __attribute__((reqd_work_group_size(SECTORS * SECTOR_ITEMS, 1, 1)))
#define OWNED_POINT (first_group + (int)get_group_id(0))
// After each barrier a compiler must read this zero again. Else it would keep every address and
// constant that follows from the item's number for the whole kernel, in three times the registers.
#define OWN_ITEM ((uint)get_local_id(0) + w->zero)
#define OWN_LANE ((int)(OWN_ITEM % SECTOR_ITEMS))
// A sector fills whole warps, so a warp reads one direction of a __constant table at a time.
#define OWN_SECTOR ((int)(OWN_ITEM / SECTOR_ITEMS))
#define LEADER (get_local_id(0) == 0)
#define ACROSS_FROM(f, first, end) \
  for (int f = OWN_LANE, f##_due = f >= (first) && f < (end); f##_due; f##_due = 0)
#define WINDOW_START(first, end) 0
// Unrolled, so that arrays indexed by d_own stay in registers.
#define EACH_DIRECTION(d)                                                                       \
  _Pragma("unroll") for (int d##_own = 0, d = OWN_SECTOR * SECTOR; d##_own < SECTOR; d##_own++, d++) \
    if (DIRECTIONS % SECTOR == 0 || d < DIRECTIONS)
#define UNROLLED
#define EACH_OF(i, count) for (int i = OWN_ITEM, i##_due = i < (count); i##_due; i##_due = 0)
#define EACH_UNOWNED_BIN(f, d, end)                                                          \
  for (int i = OWN_ITEM, f, d; f = SECTOR_ITEMS + (uint)i / DIRECTIONS, d = (uint)i % DIRECTIONS, f < (end); \
       i += SECTORS * SECTOR_ITEMS)
// Kernels that need no workspace give every task a band's worth of consecutive items.
#define ITEM (first_group * get_local_size(0) + get_global_id(0))
#define ITEM_TASK ((int)(ITEM / BAND))
#define ITEM_LANE ((int)(ITEM % BAND))

#else

typedef float16 lanes;
typedef float16 __attribute__((aligned(4))) unaligned_lanes;
#define LANES BAND
#define LOCAL_LANES(address) (*(__local unaligned_lanes *)(address))
#define GLOBAL_LANES(address) (*(__global lanes *)(address))
#define LOAD(address) (*(__global const unaligned_lanes *)(address))
#define INDEX(f) ((float)(f) + (lanes)(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
// PoCL's any() tests one lane after another.
#if defined(__clang__) && __clang_major__ >= 14
#define ANY(condition) (__builtin_reduce_or(condition) != 0)
#else
#define ANY(condition) any(condition)
#endif
#define SYNC()
#define GLOBAL_SYNC()
#define POINT_KERNEL __kernel
#define OWNED_POINT (first_group + (int)get_global_id(0))
#define OWN_SECTOR 0
#define LEADER true
#define ACROSS_FROM(f, first, end) for (int f = (first); f < (end); f += BAND)
#define WINDOW_START(first, end) max((end) - ((end) - (first) + BAND - 1) / BAND * BAND, 0)
#define EACH_DIRECTION(d) for (int d = 0; d < DIRECTIONS; d++)
// Unrolling over directions lets the compiler keep what neighbouring directions share in registers.
#define UNROLLED _Pragma("unroll")
#define EACH_OF(i, count) UNROLLED for (int i = 0; i < (count); i++)
#define EACH_UNOWNED_BIN(f, d, end) for (int f = 0, d = 0; false;)
#define ITEM_TASK OWNED_POINT
#define ITEM_LANE 0

#endif

// ACROSS            visits the item's own frequencies below an end, rounded up to whole vectors.
// ONCE_ACROSS       does so in the first sector only, for work that concerns no direction.
// WINDOW_START      is where to start, at or below first, to reach an end in the fewest vectors.
// EACH_DIRECTION    visits the item's own directions.
// EACH_OF           shares out a few indices.
// EACH_UNOWNED_BIN  shares out the bins above the grid that ACROSS does not reach.
#define ACROSS(f, end) ACROSS_FROM(f, 0, end)
#define ONCE_ACROSS(f, end) ACROSS(f, OWN_SECTOR == 0 ? (end) : 0)

#define INLINE static inline __attribute__((always_inline))

// These keep a NaN in their first argument, so that a breakdown reaches the host.
INLINE lanes at_least(lanes value, lanes floor) { return value < floor ? floor : value; }
INLINE lanes at_most(lanes value, lanes ceiling) { return value > ceiling ? ceiling : value; }
INLINE float larger(float value, float floor) { return value < floor ? floor : value; }
INLINE lanes positive(lanes value) { return at_least(value, (lanes)0.0f); }
INLINE lanes squared(lanes value) { return value * value; }

// A direction index brought back from less than one turn away.
INLINE int around(int d) { return d < 0 ? d + DIRECTIONS : d >= DIRECTIONS ? d - DIRECTIONS : d; }

// Reductions of a row over frequency. They run in a fixed order, so results repeat to the bit.
#define REDUCTION(name, combine)                                       \
  INLINE float name(__local const float *row) {                        \
    __local const float8 *eights = (__local const float8 *)row;        \
    float8 eight = eights[0];                                          \
    _Pragma("unroll") for (int i = 1; i < PADDED / 8; i++) {           \
      eight = combine(eight, eights[i]);                               \
    }                                                                  \
    float4 four = combine(eight.lo, eight.hi);                         \
    float2 two = combine(four.lo, four.hi);                            \
    return combine(two.x, two.y);                                      \
  }
#define ADD(a, b) ((a) + (b))
#define LARGER(a, b) ((a) < (b) ? (b) : (a))
REDUCTION(sum_of, ADD)
REDUCTION(largest_of, LARGER)

// exp(x) for x from -16 to 0, to 0.3 %; lower arguments count as -16.
INLINE lanes exp_of_negative(lanes x) {
  lanes y = (at_least(x, (lanes)-16.0f) + 6.0f) * (1.0f / 16);
  lanes root = 1.0f + y * (1.0f + y * (0.5f + y * (1.0f / 6 + y * (1.0f / 24 + y * (1.0f / 120)))));
  return 2.4787522e-3f * squared(squared(squared(squared(root))));
}

// ln(x) for a positive, normal x, to 2e-7 of the mantissa's. It skips a driver's special cases.
INLINE float quick_log(float x) {
  int exponent = (as_int(x) - as_int(M_SQRT1_2_F)) >> 23;
  float mantissa = as_float(as_int(x) - exponent * (1 << 23));
  float s = (mantissa - 1) / (mantissa + 1);
  float s2 = s * s;
  return exponent * M_LN2_F + s * (2 + s2 * (2.0f / 3) + s2 * s2 * (2.0f / 5 + s2 * (2.0f / 7)));
}

// Asks a CPU to fetch what it will soon need. OpenCL's own prefetch does nothing in PoCL.
#if !GPU_SHAPE && defined(__clang__) && defined(__x86_64__)
#define PREFETCH(address) __builtin_prefetch((const void *)(size_t)(address))
#else
#define PREFETCH(address)
#endif
