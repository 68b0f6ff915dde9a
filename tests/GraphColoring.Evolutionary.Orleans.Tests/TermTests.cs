namespace GraphColoring.Evolutionary.Tests;

/// <summary>Problems with terms, a palette, rooms and demands on a cluster.</summary>
public class TermTests : ClusterTest
{
    [Fact]
    public async Task One_island_on_a_cluster_finds_what_it_finds_at_home_and_two_keep_the_rules()
    {
        await StartSilos(2, Register);

        var home = await Run(new() { Seed = 1, MaxGenerations = 20 });
        var one = await Run(On("one", generations: 20) with { Islands = 1 });
        var two = await Run(On("two", generations: 20));

        Assert.Equal(home.Placements, one.Placements);
        Assert.Equal((2, 2), (Reports.Last().Islands, Reports.Last().Workers));
        Assert.Empty(EveryTerm.Problem.EvaluatePlacements(EveryTerm.Graph, two.Placements).Violations);
    }

    [Fact]
    public async Task An_embedded_silo_has_the_clients_functions() =>
        Assert.Empty((await Run(new() { Host = new ClusterRun(), Seed = 1, MaxGenerations = 20 })).Violations);

    [Fact]
    public async Task A_function_that_the_silos_cannot_find_is_refused()
    {
        await StartSilos(1, options => options.Terms.Add(EveryTerm.Pair));
        var nameless = EveryTerm.Problem with { Terms = [EveryTerm.Own with { Name = null }] };
        var twice = EveryTerm.Problem with { Terms = [EveryTerm.Own, EveryTerm.Own] };

        var missing = await Assert.ThrowsAsync<InvalidOperationException>(() => Run(On("missing")));
        var unnamed = await Assert.ThrowsAsync<ArgumentException>(() => Run(On("nameless"), nameless));
        var unclear = await Assert.ThrowsAsync<ArgumentException>(() => Run(On("twice"), twice));

        Assert.Contains("the term 'Days'. Add it to ColoringSiloOptions.Terms.", missing.Message);
        Assert.Contains("'own' has none", unnamed.Message);
        Assert.Contains("named 'Days'", unclear.Message);
        Assert.DoesNotContain(Log, line => line.Contains("begins"));
    }

    private static void Register(ColoringSiloOptions options)
    {
        options.Terms.Add(EveryTerm.Own);
        options.Terms.Add(EveryTerm.Pair);
    }

    private async Task<Assignment<string>> Run(EvolveAOOptions options, ColoringProblem<string>? problem = null) =>
        (await EvolveAO.OptimizeAsync(EveryTerm.Graph, problem ?? EveryTerm.Problem, options, this)).Assignment!;
}
