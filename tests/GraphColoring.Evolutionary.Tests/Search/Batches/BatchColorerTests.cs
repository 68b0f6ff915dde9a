using System.Runtime.InteropServices;

namespace GraphColoring.Evolutionary.Tests;

public class BatchColorerTests
{
    // From a few colours, through several rounds of 64, to rows so dense that rounds would not pay.
    public static TheoryData<int, int, int> Crowds => new()
    {
        { 1, 0, 0 }, { 2, 1, 1 }, { 1, 300, 3 }, { 2, 3000, 1000 }, { 2, 1500, 30 }, { 2, 2500, 4 }, { 3, 900, 200 },
        { 3, 1500, 40 }, { 4, 900, 300 }, { 4, 1500, 60 }, { 4, 2000, 10 }, { 7, 500, 400 }, { 7, 2000, 30 },
    };

    [Theory]
    [MemberData(nameof(Crowds))]
    public void Items_get_the_first_fit_colors_in_either_layout(int width, int count, int resourceCount)
    {
        var random = new Random(count + width);
        var colorer = new BatchColorer();
        int[][] items = Items(random, count, resourceCount, () => width);
        int[][] ragged = Items(random, count, resourceCount, () => random.Next(2 * width));
        foreach (bool[] shareable in new[] { [], EveryThird(resourceCount) })
        {
            colorer.Color(Flat(items), width, resourceCount, shareable);
            Assert.Equal(FirstFit(items, shareable), colorer.Colors.ToArray());
            AssertBatches(colorer, items, shareable);

            colorer.Color(Flat(ragged), Offsets(ragged), resourceCount, shareable);
            Assert.Equal(FirstFit(ragged, shareable), colorer.Colors.ToArray());
            AssertBatches(colorer, ragged, shareable);
        }
    }

    [Theory]
    [MemberData(nameof(Crowds))]
    public void Balancing_adds_no_batch_and_no_conflict(int width, int count, int resourceCount)
    {
        var random = new Random(count);
        var (plain, even) = (new BatchColorer(), new BatchColorer { Balanced = true });
        int[][] items = Items(random, count, resourceCount, () => random.Next(2 * width));
        foreach (bool[] shareable in new[] { [], EveryThird(resourceCount) })
        {
            plain.Color(Flat(items), Offsets(items), resourceCount, shareable);
            even.Color(Flat(items), Offsets(items), resourceCount, shareable);

            AssertBatches(even, items, shareable);
            Assert.Equal(plain.BatchCount, even.BatchCount);
            Assert.True(Sizes(even).Sum(size => size * size) <= Sizes(plain).Sum(size => size * size));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(700)]
    public void Balanced_batches_of_contacts_are_even(int onOneBody)
    {
        var random = new Random(1);
        int[][] contacts = Items(random, 6000, 2000, () => 2);
        Array.ForEach(contacts[..onOneBody], contact => contact[0] = 0);
        var colorer = new BatchColorer { Balanced = true };

        colorer.Color(Flat(contacts), 2, 2000);

        AssertBatches(colorer, contacts, []);
        Assert.InRange(Sizes(colorer).Max() - Sizes(colorer).Min(), 0, 1);
    }

    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(128)]
    [InlineData(129)]
    public void A_full_mask_adds_no_batch(int count)
    {
        var colorer = new BatchColorer();

        colorer.Color(new int[2 * count], 2, 1);

        Assert.Equal(count, colorer.BatchCount);
        Assert.Equal(Enumerable.Range(0, count), colorer.Colors.ToArray());
    }

    [Fact]
    public void A_dense_row_beside_many_sparse_rows_takes_linear_memory()
    {
        const int Count = 50_000;
        int[][] columns = [.. Enumerable.Range(1, Count).Select(column => new[] { 0, column, column + 1 })];
        int[] rows = Flat(columns);
        var colorer = new BatchColorer();

        long bytes = Allocated(() => colorer.Color(rows, 3, Count + 2));

        // A bit for each row and colour would be 6,000 bytes a column.
        Assert.InRange(bytes, 0, 100 * Count);
        Assert.Equal(Count, colorer.BatchCount);
        AssertBatches(colorer, columns, []);
    }

    [Theory]
    [InlineData(1000, false)]
    [InlineData(1000, true)]
    [InlineData(40, true)]
    [InlineData(3, true)]
    public void A_warm_colorer_allocates_nothing(int resourceCount, bool balanced)
    {
        int[][] items = Items(new Random(1), 3000, resourceCount, () => 2);
        var (resources, offsets, shareable) = (Flat(items), Offsets(items), EveryThird(resourceCount));
        var colorer = new BatchColorer { Balanced = balanced };
        Frame();

        // The least of a few, as the runtime may allocate on this thread when it recompiles a method.
        Assert.Equal(0, Enumerable.Range(0, 3).Min(_ => Allocated(Frame)));

        void Frame()
        {
            colorer.Color(resources, 2, resourceCount);
            _ = colorer[0];
            colorer.Color(resources, offsets, resourceCount, shareable);
            _ = colorer.Items;
        }
    }

    [Fact]
    public void Threads_may_be_the_first_to_read_the_batches()
    {
        int[][] items = Items(new Random(1), 20_000, 5000, () => 2);
        var colorer = new BatchColorer();
        colorer.Color(Flat(items), 2, 5000);
        int[] seen = new int[items.Length];

        Parallel.For(
            0, colorer.BatchCount, batch => Array.ForEach(colorer[batch].ToArray(), item => seen[item] += batch));

        Assert.Equal(colorer.Colors.ToArray(), seen);
    }

    [Fact]
    public void Any_byte_but_zero_marks_a_resource_as_shareable()
    {
        var colorer = new BatchColorer();

        colorer.Color([0, 1, 0, 1, 0, 1], 2, 2, MemoryMarshal.Cast<byte, bool>([2, 255]));

        Assert.Equal(1, colorer.BatchCount);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void A_resource_that_does_not_exist_is_refused_in_every_place(int width)
    {
        foreach (int place in Enumerable.Range(width, width))
        {
            foreach (int bad in new[] { -1, 3, int.MinValue, int.MaxValue })
            {
                int[] resources = new int[3 * width];
                resources[place] = bad;
                string said = $"Item 1 has resource {bad},";

                AssertRefused("resources", said, colorer => colorer.Color(resources, width, 3));
                AssertRefused("resources", said, colorer => colorer.Color(resources, width, 3, new bool[3]));
                AssertRefused("resources", said, colorer => colorer.Color(resources, [0, width, 3 * width], 3));
            }
        }
    }

    [Fact]
    public void Arguments_that_do_not_fit_are_refused_by_name()
    {
        AssertRefused("resources", "not a multiple of the 2", colorer => colorer.Color([0, 1, 2], 2, 3));
        AssertRefused("resourcesPerItem", "'0'", colorer => colorer.Color([], 0, 3));
        AssertRefused("resourceCount", "'-1'", colorer => colorer.Color([], 2, -1));
        AssertRefused("shareable", "3 resources, but has 1", colorer => colorer.Color([0, 1], 2, 3, [true]));
        AssertRefused("offsets", "there are none", colorer => colorer.Color([], [], 3));
        AssertRefused("offsets", "run from 1 to 2", colorer => colorer.Color([0, 1], [1, 2], 3));
        AssertRefused("offsets", "run from 0 to 1", colorer => colorer.Color([0, 1], [0, 1], 3));
        AssertRefused("offsets", "Item 1 starts at offset 5", colorer => colorer.Color([0, 1], [0, 5, 2], 3));
        AssertRefused("batch", "'1'", colorer => _ = colorer[1], isEmptied: false);
        AssertRefused("batch", "'-1'", colorer => _ = colorer[-1], isEmptied: false);
    }

    [Fact]
    public void A_new_colorer_has_no_batches() => AssertBatches(new BatchColorer(), [], []);

    private static void AssertRefused(string name, string said, Action<BatchColorer> call, bool isEmptied = true)
    {
        var colorer = new BatchColorer();
        colorer.Color([0], 1, 1);

        var error = Assert.ThrowsAny<ArgumentException>(() => call(colorer));

        Assert.Equal(name, error.ParamName);
        Assert.Contains(said, error.Message, StringComparison.Ordinal);
        AssertBatches(colorer, isEmptied ? [] : [[0]], []);
    }

    private static void AssertBatches(BatchColorer colorer, int[][] items, bool[] shareable)
    {
        int[] colors = colorer.Colors.ToArray();
        int[][] batches = [.. Enumerable.Range(0, colorer.BatchCount).Select(batch => colorer[batch].ToArray())];
        var uses = items.SelectMany((item, index) => Own(item, shareable).Select(own => (own, colors[index])));

        Assert.Equal(items.Length, colors.Length);
        Assert.Equal(uses.Count(), uses.Distinct().Count());
        Assert.DoesNotContain(batches, batch => batch is []);
        Assert.Equal(Enumerable.Range(0, items.Length).OrderBy(item => colors[item]).ToArray(), Flat(batches));
        Assert.True(batches.Select((batch, color) => batch.All(item => colors[item] == color)).All(same => same));
        Assert.Equal(Flat(batches), colorer.Items.ToArray());
        Assert.Equal(Offsets(batches), colorer.Offsets.ToArray());
    }

    private static int[] FirstFit(int[][] items, bool[] shareable)
    {
        Dictionary<int, System.Numerics.BigInteger> seen = [];
        return Array.ConvertAll(items, item =>
        {
            int[] own = Own(item, shareable);
            var taken = own.Aggregate(System.Numerics.BigInteger.Zero, (all, one) => all | seen.GetValueOrDefault(one));
            var bit = ~taken & (taken + 1);
            Array.ForEach(own, resource => seen[resource] = seen.GetValueOrDefault(resource) | bit);
            return (int)bit.GetBitLength() - 1;
        });
    }

    private static int[] Own(int[] item, bool[] shareable) =>
        [.. item.Distinct().Where(resource => shareable is [] || !shareable[resource])];

    private static int[][] Items(Random random, int count, int resourceCount, Func<int> width) =>
        Array.ConvertAll(new int[count], _ => Array.ConvertAll(new int[width()], _ => random.Next(resourceCount)));

    private static bool[] EveryThird(int count) => [.. Enumerable.Range(0, count).Select(index => index % 3 == 1)];

    private static int[] Flat(int[][] items) => [.. items.SelectMany(item => item)];

    private static int[] Offsets(int[][] items)
    {
        int total = 0;
        return [0, .. items.Select(item => total += item.Length)];
    }

    private static int[] Sizes(BatchColorer colorer) =>
        [.. Enumerable.Range(0, colorer.BatchCount).Select(batch => colorer[batch].Length)];

    private static long Allocated(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
