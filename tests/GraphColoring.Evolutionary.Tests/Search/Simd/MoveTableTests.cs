namespace GraphColoring.Evolutionary.Tests;

/// <summary>
/// The vector kernel against the scalar reference. A width that the processor lacks runs in software.
/// </summary>
public class MoveTableTests
{
    private static readonly Dictionary<int, Type> Kernels = new()
    {
        [512] = typeof(BitMoveTable<Bits512>),
        [256] = typeof(BitMoveTable<Bits256>),
        [128] = typeof(BitMoveTable<Bits128>),
        [64] = typeof(BitMoveTable<Bits64>),
    };

    public static TheoryData<int> Widths => [.. Kernels.Keys];

    [Theory]
    [MemberData(nameof(Widths))]
    public void Each_search_makes_the_same_moves_as_on_the_reference(int bits)
    {
        // Sizes on both sides of a word and of a vector; from roomy to so tight that no move is near.
        (int Nodes, double Density, int K)[] cases =
            [(9, 0.9, 1), (63, 0.5, 9), (64, 0.5, 2), (65, 0.9, 24), (200, 0.1, 5), (513, 0.5, 55), (280, 0.99, 140)];
        foreach (var (nodes, density, k) in cases)
        {
            var graph = TestGraphs.Random(nodes, density, seed: nodes);
            var table = new LockstepTable(new ListMoveTable(graph), Kernel(graph, bits));
            TableSearch[] searches =
            [
                new ConflictTabuSearch(graph, table),
                new PartialTabuSearch(graph, table),
                new AnnealingSearch(graph, table),
            ];
            foreach (var search in searches)
            {
                int before = table.Picks;
                var effort = new Effort(400, long.MaxValue, StopSignal.Never);
                search.Run(new SearchState(FirstFit.Blank(nodes), []), k, new RandomStream((ulong)k), effort);
                Assert.InRange(table.Picks - before, 100, 400);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Classes_beyond_127_255_and_32767_are_right(int bits)
    {
        var graph = TestGraphs.Complete(12);
        foreach (int k in (int[])[129, 257, 32_769])
        {
            var table = new LockstepTable(new ListMoveTable(graph), Kernel(graph, bits));
            table.Clear(k);
            Enumerable.Range(0, 11).ToList().ForEach(node => table.Place(node, k - 1 - node));

            // The dice ask for the last class, which is taken, and then for one that is free.
            Assert.Equal((11, 0), table.Pick((ulong)k - 1));
            table.Move(0, k - 1, 1);
            Assert.Equal((11, k - 1), table.Pick((ulong)k - 1));
            Assert.Equal((0, 1), (table.Count(11, k - 1), table.Count(11, k - 2)));
        }
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void Counts_beyond_127_and_255_are_right(int bits)
    {
        var star = TestGraphs.Star(300);
        CountUpAndDown(star, Kernel(star, bits));
    }

    [Fact]
    public void Counts_beyond_32767_are_right()
    {
        var star = TestGraphs.Star(32_800);
        Assert.IsType<ListMoveTable>(MoveTable.For(star, 512));
        CountUpAndDown(star, new ListMoveTable(star));
        CountUpAndDown(star, new BitMoveTable<Bits512>(star));
    }

    [Theory]
    [MemberData(nameof(Widths))]
    public void A_run_uses_the_width_that_it_is_given_and_its_result_does_not_depend_on_it(int bits)
    {
        var graph = Presets.HardGraph;
        List<Type> used = [];
        var spy = new LambdaOperator((parents, context) =>
        {
            var child = OrientationOperators.ConflictTabu.Apply(parents, context);
            var key = (graph, context.VectorBits);
            used.Add(context.Workspace.Get(key, MoveTable (_) => new ListMoveTable(graph)).GetType());
            return child;
        });
        var options = Presets.Named(Presets.Default, 40) with { MaxDegreeOfParallelism = 1, Mutation = spy };

        var result = EvolveAO.Run(graph, options with { VectorBits = bits });

        Assert.Equal([Kernels[bits]], used.Distinct());
        Presets.AssertSame(EvolveAO.Run(graph, options), result);
    }

    private static MoveTable Kernel(Graph graph, int bits)
    {
        var table = MoveTable.For(graph, bits);
        Assert.IsType(Kernels[bits], table);
        return table;
    }

    private static void CountUpAndDown(Graph star, MoveTable table)
    {
        table.Clear(2);
        for (int leaf = 1; leaf < star.NodeCount; leaf++)
        {
            table.Place(leaf, 0);
            Assert.Equal(leaf, table.Count(0, 0));
        }

        Assert.Equal((0, 1), table.Pick(dice: 0));
        for (int leaf = 1; leaf <= 50; leaf++)
        {
            table.Move(leaf, 0, 1);
            Assert.Equal((star.NodeCount - 1 - leaf, leaf), (table.Count(0, 0), table.Count(0, 1)));
        }
    }
}
