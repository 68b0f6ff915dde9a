using Microsoft.Extensions.Configuration;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Settings under the reflection binder. The web sample has the source-generated one.</summary>
public class SettingsTests
{
    [Fact]
    public void Each_setting_of_EvolveAO_reaches_its_option() => Assert.Equal(
        new EvolveAOOptions
        {
            Seed = 4,
            TimeLimit = TimeSpan.FromSeconds(1.5),
            MaxGenerations = 9,
            MaxDegreeOfParallelism = 2,
            CheckpointPath = "run.checkpoint",
            CheckpointInterval = TimeSpan.FromMinutes(1),
            TargetColors = 7,
            Islands = 3,
            MutationProbability = 0.5,
        },
        Bind<EvolveAOSettings>(
            "Seed=4 TimeLimit=00:00:01.5 MaxGenerations=9 MaxDegreeOfParallelism=2 CheckpointPath=run.checkpoint "
            + "CheckpointInterval=00:01:00 TargetColors=7 Islands=3 MutationProbability=0.5").ToOptions());

    [Fact]
    public void Each_setting_of_EvolveP_reaches_its_option() => Assert.Equal(
        new EvolvePOptions
        {
            Seed = 4,
            SampleSize = 5,
            HeldBackFraction = 0.5,
            Reference = ReferenceSequence.SmallestLast,
            RandomStart = true,
            StartGenerations = 6,
            PopulationSize = 7,
            EliteFraction = 0.1,
            CrossoverProbability = 0.2,
            MutationProbability = 0.3,
            InversionProbability = 0.5,
        },
        Bind<EvolvePSettings>(
            "Seed=4 SampleSize=5 HeldBackFraction=0.5 Reference=SmallestLast RandomStart=true StartGenerations=6 "
            + "PopulationSize=7 EliteFraction=0.1 CrossoverProbability=0.2 MutationProbability=0.3 "
            + "InversionProbability=0.5").ToOptions());

    [Fact]
    public void What_is_not_set_stays_as_in_the_defaults()
    {
        var defaults = EvolveAOOptions.Paper with { Seed = 1, Logger = new ListLogger(), CheckpointPath = "old" };

        var options = new EvolveAOSettings { Seed = 2, CheckpointPath = "" }.ToOptions(defaults);

        Assert.Equal(defaults with { Seed = 2, CheckpointPath = null }, options);
        Assert.Equal(new EvolvePOptions(), new EvolvePSettings().ToOptions());
    }

    [Fact]
    public void A_bad_setting_is_named_before_any_run() => Assert.Throws<ArgumentOutOfRangeException>(
        "Islands", () => Bind<EvolveAOSettings>("Islands=0").ToOptions());

    private static T Bind<T>(string settings) => new ConfigurationBuilder()
        .AddInMemoryCollection(settings.Split(' ').Select(pair => pair.Split('='))
            .Select(pair => KeyValuePair.Create(pair[0], (string?)pair[1])))
        .Build().Get<T>(binder => binder.ErrorOnUnknownConfiguration = true)!;
}
