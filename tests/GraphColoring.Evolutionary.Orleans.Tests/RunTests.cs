using System.Text;
using System.Text.Json;

namespace GraphColoring.Evolutionary.Tests;

public class RunTests : ClusterTest
{
    [Fact]
    public async Task Every_kind_of_problem_gets_a_better_answer_than_its_start_from_two_silos()
    {
        await StartSilos(2);
        foreach (string kind in new[] { "plain", "lists", "costs" })
        {
            Reports.Clear();
            var (_, atStart) = await Problems.Run(kind, new() { Seed = 1, MaxGenerations = 0 });

            var (result, value) = await Problems.Run(kind, On(kind, generations: 40), this);

            Assert.Equal((StopReason.GenerationLimit, 40, 1), (result.StopReason, result.Generations, result.Seed));
            Assert.InRange(value, 0, atStart - 1);
            Assert.Equal((2, 2), (Reports.Last().Islands, Reports.Last().Workers));
            Assert.Equal(value, Reports.Last().Cost ?? Reports.Last().Colors);
        }
    }

    [Fact]
    public async Task Widths_the_heaviest_and_stars_get_better_answers_than_their_starts_too()
    {
        await StartSilos(2);
        var graph = GraphGenerator.Random(90, 0.3, 1).WithNodeWeights(node => 1 + (node % 19));
        ColoringProblem<int>[] problems =
        [
            new() { Widths = Enumerable.Range(0, 90).ToDictionary(node => node, node => 1 + (node % 19)) },
            new() { Terms = [Term.Heaviest()] },
            new() { Terms = [Term.Star()] },
        ];
        foreach (var (index, problem) in problems.Index())
        {
            var start = EvolveAO.Optimize(graph, problem, new() { Seed = 1, MaxGenerations = 0 });

            var result = await EvolveAO.OptimizeAsync(graph, problem, On($"special-{index}", generations: 20));

            Assert.InRange(ValueOf(result.Assignment!), 1, ValueOf(start.Assignment!) - 1);

            double ValueOf(Assignment<int> answer) =>
                new[] { answer.Span, answer.Cost.Total, answer.ColorCount }[index];
        }
    }

    [Fact]
    public async Task A_run_ends_for_the_same_reasons_as_in_one_process()
    {
        await StartSilos(2);
        var queens = GraphGenerator.Queens(8);
        var paper = EvolveAOOptions.Paper with { Host = new ClusterRun(Cluster.Client), MaxGenerations = 20 };

        var proven = await EvolveAO.RunAsync(queens, On("proof"));
        var reached = await EvolveAO.RunAsync(Hard, On("target") with { TargetColors = 20 });
        var impossible = await EvolveAO.SolveAsync(queens, new() { MaxColors = 8 }, On("impossible"));
        var stalled = await EvolveAO.RunAsync(GraphGenerator.Random(95, 0.5, 1), On("stall") with { TimeLimit = null });
        var timed = await EvolveAO.RunAsync(Hard, On("time") with { TimeLimit = TimeSpan.FromMilliseconds(500) });
        var published = await EvolveAO.RunAsync(queens, paper);

        Assert.Equal((StopReason.Optimal, 9), (proven.StopReason, CheckProper(queens, proven.Coloring)));
        Assert.Equal(StopReason.TargetReached, reached.StopReason);
        Assert.InRange(CheckProper(Hard, reached.Coloring), 0, 20);
        Assert.Equal(SolveOutcome.Impossible, impossible.Outcome);
        Assert.Equal(StopReason.Stalled, stalled.StopReason);
        Assert.Equal(StopReason.TimeLimit, timed.StopReason);
        Assert.Equal((StopReason.GenerationLimit, 20), (published.StopReason, published.Generations));
    }

    [Fact]
    public async Task A_problem_reaches_each_silo_once_however_many_islands_it_has()
    {
        await StartSilos(2);

        await EvolveAO.RunAsync(Hard, On("once", generations: 30) with { Islands = 6 }, this);

        Assert.Equal((6, 2), (Reports.Last().Islands, Reports.Last().Workers));
        Assert.Equal(2, Storage.Reads.Count(key => key.Contains("chunk")));
    }

    [Fact]
    public async Task A_checkpoint_goes_from_one_process_to_a_cluster_and_back()
    {
        await StartSilos(1);
        using var folder = new TempFolder();
        var local = new EvolveAOOptions { Seed = 1, Islands = 3, CheckpointPath = folder.PathOf("run") };

        var before = EvolveAO.Run(Hard, local with { MaxGenerations = 5 });
        var there = await EvolveAO.RunAsync(Hard, On("on", 60) with { CheckpointPath = local.CheckpointPath }, this);
        var after = EvolveAO.Run(Hard, local with { MaxGenerations = 0 });

        Assert.InRange(Reports.First().Colors, 0, before.Coloring.ColorCount);
        Assert.Equal((60, there.ToString()), (after.Generations, after.ToString()));
    }

    [Fact]
    public async Task Without_a_client_it_runs_on_an_embedded_silo_with_the_users_operators()
    {
        var search = new CountedSearch();
        var options = new EvolveAOOptions { Host = new ClusterRun(), MaxGenerations = 20, LocalSearches = [search] };

        var result = await EvolveAO.RunAsync(Hard, options);

        Assert.Equal(StopReason.GenerationLimit, result.StopReason);
        Assert.Equal(result.Coloring.ColorCount, CheckProper(Hard, result.Coloring));
        Assert.True(search.HasRun);
    }

    [Fact]
    public async Task A_users_operator_runs_only_where_it_is_registered_and_its_failure_ends_only_its_run()
    {
        var registered = new CountedSearch();
        var ofClient = new CountedSearch();
        await StartSilos(1, options =>
        {
            options.Operators.Add(registered);
            options.Operators.Add(new FailingMutation());
        });

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(
            () => EvolveAO.RunAsync(Hard, On("failing") with { Mutation = new FailingMutation() }));
        var refusal = await Assert.ThrowsAsync<InvalidOperationException>(
            () => EvolveAO.RunAsync(Hard, On("unknown") with { Mutation = new UnknownMutation() }));
        await EvolveAO.RunAsync(Hard, On("own", generations: 10) with { LocalSearches = [ofClient] });
        var salvaged = await EvolveAO.RunAsync(Hard, On("failing"));

        Assert.Equal(StopReason.Cancelled, salvaged.StopReason);
        Assert.Contains("Out of order", failure.Message);
        Assert.Contains(nameof(UnknownMutation), refusal.Message);
        Assert.Equal((true, false), (registered.HasRun, ofClient.HasRun));
    }

    [Fact]
    public async Task A_silo_that_lacks_an_operator_is_passed_over()
    {
        int silos = 0;
        await StartSilos(1, options =>
        {
            if (silos++ == 0)
            {
                options.Operators.Add(new CountedSearch());
            }
        });

        await RunThrough(On("run") with { LocalSearches = [new CountedSearch()] }, async () =>
        {
            await Until(() => Reports.LastOrDefault()?.Generation > 0);
            await Cluster.StartAdditionalSiloAsync();
            await Until(() => Log.Any(line => line.Contains("island 1 begins")));
            await Until(() => Reports.Last() is { Islands: 2, Workers: 1 });
        });
    }

    [Fact]
    public async Task The_names_of_the_nodes_stay_with_the_client()
    {
        await StartSilos(1);
        var named = Hard.WithNames(Enumerable.Range(0, Hard.NodeCount).Select(node => $"secret {node}"));

        await EvolveAO.OptimizeAsync(named, new() { Equitable = true }, On("run", generations: 1));

        string stored = Storage.Items["run"];
        byte[] record = JsonElement.Parse(stored).GetProperty("Bytes").GetProperty("$value").GetBytesFromBase64();
        Assert.NotEmpty(RunRecord.Read(record).Findings);
        Assert.DoesNotContain("secret", Encoding.Latin1.GetString(record));
    }

    [Fact]
    public async Task A_client_that_comes_back_with_an_easy_target_leaves_the_run_going()
    {
        await StartSilos(1);

        await RunThrough(On("run"), async () =>
        {
            await Until(() => Reports.LastOrDefault()?.Colors <= 20);
            var glance = await EvolveAO.RunAsync(Hard, On("run") with { TargetColors = 20 });
            Assert.Equal(StopReason.TargetReached, glance.StopReason);
            Assert.Equal(RunPhase.Searching, (await Cluster.Client.GetGrain<IRunGrain>("run").Watch(0)).Phase);
        });
    }

    private sealed class CountedSearch : IOperator<AcyclicOrientation>
    {
        public bool HasRun { get; private set; }

        public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
        {
            HasRun = true;
            return OrientationOperators.ConflictTabu.Apply(parents, context);
        }
    }

    private class FailingMutation : IOperator<AcyclicOrientation>
    {
        public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context) =>
            throw new NotSupportedException("Out of order.");
    }

    private sealed class UnknownMutation : FailingMutation;
}
