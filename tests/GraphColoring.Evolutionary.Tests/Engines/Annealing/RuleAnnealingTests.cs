namespace GraphColoring.Evolutionary.Tests;

/// <summary>A double round robin, in which every team plays in every round, so that no game can move alone.</summary>
public class RuleAnnealingTests
{
    private const int Teams = 14;

    private static readonly (int Home, int Away)[] Games =
        [.. from home in Enumerable.Range(0, Teams) from away in Enumerable.Range(0, Teams) where home != away
            select (home, away)];

    private static readonly Graph<(int Home, int Away)> League = Graph.FromGroups(
        Enumerable.Range(0, Teams).Select(team => Games.Where(game => game.Home == team || game.Away == team)));

    private static readonly ColoringProblem<(int Home, int Away)> Season = new()
    {
        Palette = [.. Enumerable.Repeat(new PaletteColor(), 2 * (Teams - 1))],
        Terms =
        [
            Term.Distance(Games.Select(game => (game, (game.Away, game.Home))), min: 3),
            Term.InARow(2, [.. Games.GroupBy(game => game.Home), .. Games.GroupBy(game => game.Away)]),
        ],
    };

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_league_is_found_and_a_checkpoint_on_the_way_changes_nothing()
    {
        using var folder = new TempFolder();
        EvolveAOOptions options = new() { Seed = 1, MaxGenerations = 600 };

        var result = EvolveAO.Optimize(League, Season, options);
        options = options with { CheckpointPath = folder.PathOf("league"), MaxDegreeOfParallelism = 1 };
        EvolveAO.Optimize(League, Season, options with { MaxGenerations = result.Generations - 3 });
        var resumed = EvolveAO.Optimize(League, Season, options);

        var roundOf = result.Assignment!.Colors;
        Assert.All(Games, game => Assert.True(Math.Abs(roundOf[game] - roundOf[(game.Away, game.Home)]) >= 3));
        Assert.All(Enumerable.Range(0, Teams), team =>
        {
            var games = Games.Where(game => game.Home == team || game.Away == team).OrderBy(game => roundOf[game]);
            Assert.Equal(Enumerable.Range(0, 2 * (Teams - 1)), games.Select(game => roundOf[game]));
            Assert.DoesNotMatch("HHH|AAA", string.Concat(games.Select(game => game.Home == team ? 'H' : 'A')));
        });
        Assert.Equal(result.Assignment.Placements, resumed.Assignment!.Placements);
    }
}
