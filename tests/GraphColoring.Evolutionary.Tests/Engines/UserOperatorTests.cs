using System.Collections.Concurrent;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>A user's operator in each of its three places, whichever search runs it.</summary>
public abstract class UserOperatorTests(string preset)
{
    public static TheoryData<string> Places => ["Crossover", "Mutation", "LocalSearches"];

    private static Graph Hard => Presets.HardGraph;

    [Theory]
    [MemberData(nameof(Places))]
    public void It_is_called_with_its_parents_on_the_users_own_graph(string place)
    {
        // The loose ends are what a search would set aside, were it left to itself.
        var graph = TestGraphs.Union(TestGraphs.Path(5), Hard);
        ConcurrentBag<(int Parents, Graph Graph, bool HasTarget)> calls = [];
        var result = EvolveAO.Run(graph, With(place, (parents, context) =>
        {
            calls.Add((parents.Count, parents[^1].Graph, context.TargetColors > 0));
            return parents[0];
        }));

        Check.Proper(graph, result.Coloring);
        Assert.Equal([(place == "Crossover" ? 2 : 1, graph, true)], calls.Distinct());
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void What_it_finds_becomes_the_answer(string place)
    {
        var planted = Graph.FromEdges(
            300, TestGraphs.Random(300, 0.5, seed: 1).Edges.Where(edge => edge.First % 28 != edge.Second % 28));
        var hidden = AcyclicOrientation.FromLayers(planted, Enumerable.Range(0, 300).Select(node => node % 28));
        var result = EvolveAO.Run(planted, With(place, (_, _) => hidden) with { TargetColors = 28 });

        Assert.Equal(StopReason.TargetReached, result.StopReason);
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void Its_random_numbers_do_not_depend_on_the_threads(string place)
    {
        int[] Draws(int threads)
        {
            ConcurrentBag<int> draws = [];
            var options = With(place, (parents, context) =>
            {
                draws.Add(context.Random.Next());
                return OrientationOperators.SourceMutation.Apply([parents[0]], context);
            });
            EvolveAO.Run(Hard, options with { MaxDegreeOfParallelism = threads });
            return [.. draws.Order()];
        }

        int[] expected = Draws(1);
        Assert.True(expected.Distinct().Count() > 1);
        Assert.Equal(expected, Draws(8));
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void An_invalid_child_is_an_error_that_names_the_operator(string place)
    {
        string Error(AcyclicOrientation? child) =>
            Assert.Throws<InvalidOperationException>(() => EvolveAO.Run(Hard, With(place, (_, _) => child!))).Message;

        Assert.Equal("The operator LambdaOperator returned null.", Error(null));
        Assert.Contains(
            "LambdaOperator returned an orientation of another graph",
            Error(Arcs.RandomOrientation(TestGraphs.Path(Hard.NodeCount), seed: 1)));
    }

    [Theory]
    [MemberData(nameof(Places))]
    public async Task Its_exception_reaches_the_caller_as_it_is_once_no_call_is_under_way(string place)
    {
        var thrown = new OperationCanceledException("The user's own.");
        int underWay = 0;
        var options = With(place, (_, _) =>
        {
            Interlocked.Increment(ref underWay);
            Thread.Sleep(1);
            Interlocked.Decrement(ref underWay);
            throw thrown;
        });

        Assert.Same(thrown, Record.Exception(() => EvolveAO.Run(Hard, options)));
        Assert.Equal(0, underWay);
        Assert.Same(thrown, await Record.ExceptionAsync(() => EvolveAO.RunAsync(Hard, options)));
        Assert.Equal(0, underWay);
    }

    private EvolveAOOptions With(
        string place, Func<IReadOnlyList<AcyclicOrientation>, OperatorContext, AcyclicOrientation> apply)
    {
        var (options, mine) = (Presets.Named(preset, generations: 8), new LambdaOperator(apply));
        return place switch
        {
            "Crossover" => options with { Crossover = mine },
            "Mutation" => options with { Mutation = mine, MutationProbability = 1 },
            _ => options with { LocalSearches = [mine] },
        };
    }

    public sealed class OfDefault() : UserOperatorTests(Presets.Default)
    {
        [Theory]
        [MemberData(nameof(Places))]
        public void It_gets_every_second_generation_beside_the_librarys_searches(string place)
        {
            int calls = 0;
            var options = With(place, (parents, _) =>
            {
                Interlocked.Increment(ref calls);
                return parents[0];
            });
            var builtIn = new EvolveAOOptions().LocalSearches;
            options = options with { LocalSearches = [.. builtIn.Union(options.LocalSearches)] };

            int[] callsAfter = [.. Enumerable.Range(0, 8).Select(pairs =>
            {
                calls = 0;
                EvolveAO.Run(Hard, options with { MaxGenerations = 2 * pairs });
                return calls;
            })];

            Assert.All(callsAfter.Zip(callsAfter.Skip(1)), step => Assert.InRange(step.Second - step.First, 2, 1000));
        }
    }

    public sealed class OfPaper() : UserOperatorTests(Presets.Paper);
}
