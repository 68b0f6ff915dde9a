namespace GraphColoring.Evolutionary.Tests;

public class LayoutTests
{
    private const string Library = "src/GraphColoring.Evolutionary";

    private const string Late = """
        static class Late
        {
            public const int Limit = 3;
            public static T Twice<T>(this T value) => value;
        }
        """;

    // The folders of tests that are about no one folder of the source.
    private static readonly string[] Unmirrored = ["Layout", "Samples", "Support"];

    [Fact]
    public void Each_folder_uses_only_the_layers_before_it() => AssertNone(Layers.Violations(
        Checkout.SourceFiles(Library).Select(path => (path, File.ReadAllText(Checkout.PathOf($"{Library}/{path}"))))));

    [Theory]
    [InlineData("object Use() => typeof(Late);", "Late")]
    [InlineData("int Use() => Late.Limit;", "Limit")]
    [InlineData("int Use() => 1.Twice();", "Twice")]
    [InlineData("int Use(List<int> all) => all.Sum(one => one.Twice());", "Twice")]
    public void A_use_is_a_violation_only_from_an_earlier_layer(string member, string used)
    {
        string user = $"class User {{ {member} }}";

        Assert.Contains(
            $"Graphs/User.cs uses {used} of Search/Local/Late.cs.",
            Layers.Violations(("Graphs/User.cs", user), ("Search/Local/Late.cs", Late)));
        Assert.Empty(Layers.Violations(("Search/User.cs", user), ("Search/Local/Late.cs", Late)));
        Assert.Empty(Layers.Violations(("Engines/User.cs", user), ("Search/Local/Late.cs", Late)));
    }

    [Theory]
    [InlineData("JsonConverter", 0)]
    [InlineData("TypeConverter", 1)]
    public void Only_a_JsonConverter_attribute_may_name_a_later_layer(string attribute, int faults) => Assert.Equal(
        faults,
        Layers.Violations(("Graphs/User.cs", $"[{attribute}(typeof(Late))] class User;"), ("Json/Late.cs", Late))
            .Length);

    [Fact]
    public void The_folders_within_Engines_are_layers_too()
    {
        const string User = "class User { int Use() => Late.Limit; }";

        Assert.NotEmpty(Layers.Violations(("Engines/Islands/User.cs", User), ("Engines/Lists/Exact/Late.cs", Late)));
        Assert.NotEmpty(Layers.Violations(("Engines/Solving/User.cs", User), ("Engines/Late.cs", Late)));
        Assert.Empty(Layers.Violations(("Engines/Rules/User.cs", User), ("Engines/Lists/Exact/Late.cs", Late)));
        Assert.Equal(["Engines/New/Late.cs is in no layer."], Layers.Violations(("Engines/New/Late.cs", Late)));
    }

    [Fact]
    public void A_file_outside_the_layers_is_a_violation() =>
        Assert.Equal(["Utilities/Late.cs is in no layer."], Layers.Violations(("Utilities/Late.cs", Late)));

    [Fact]
    public void The_tests_folders_mirror_the_sources()
    {
        var sources = Folders(Library);
        var tests = Folders("tests/GraphColoring.Evolutionary.Tests").Except(Unmirrored);

        // A layer and its parts each have tests. Deeper folders hold the pieces of a part, and are tested through it.
        var parts = sources.Where(folder => folder.Split('/').Length <= 2);

        AssertNone([
            .. parts.Except(tests).Select(folder => $"The source's folder '{folder}' has no folder of tests."),
            .. tests.Except(sources).Select(folder => $"The tests' folder '{folder}' is not one of the source's."),
        ]);
    }

    // Each folder that has code in it, at any depth.
    private static string[] Folders(string project) => [.. Checkout.SourceFiles(project)
        .Select(path => path.Split('/'))
        .SelectMany(names => Enumerable.Range(0, names.Length).Select(depth => string.Join('/', names[..depth])))
        .Distinct()];

    // Assert.Empty would cut the list short.
    private static void AssertNone(string[] faults) => Assert.True(faults is [], string.Join('\n', faults));
}
