using System.Text.Json;
using static GraphColoring.Evolutionary.ProblemVocabulary;

namespace GraphColoring.Evolutionary.Tests;

public class ProblemSchemaTests
{
    private readonly JsonElement _schema =
        JsonDocument.Parse(File.ReadAllText(Checkout.PathOf("docs/problem-file.schema.json"))).RootElement;

    [Fact]
    public void The_schema_has_the_readers_properties()
    {
        AssertHas(OfProblem, _schema);
        AssertHas(OfColor, Definition("paletteColor"));
        AssertHas(OfNode, Definition("node"));
        AssertHas(OfRoom, Definition("room"));
        Assert.All(Kinds, kind => AssertHas([.. OfEveryTerm, .. kind.Value], Definition(kind.Key)));
    }

    [Fact]
    public void The_schema_has_the_readers_kinds_and_choices()
    {
        var cases = Definition("term").GetProperty("allOf").EnumerateArray();

        Assert.Equal(Kinds.Keys, Choices(Definition("term").GetProperty("properties").GetProperty("kind")));
        Assert.Equal(
            Kinds.Keys.Select(kind => $"#/definitions/{kind}"),
            cases.Select(one => one.GetProperty("then").GetProperty("$ref").GetString()));
        Assert.Equal(Bys, Choices(Definition("by")));
        Assert.Equal(Seeks, Choices(_schema.GetProperty("properties").GetProperty("seek")));
    }

    [Fact]
    public void The_manual_has_every_kind_and_its_example_can_be_read()
    {
        string page = File.ReadAllText(Checkout.PathOf("docs/problem-file.md"));

        Assert.All(Kinds.Keys, kind => Assert.Contains($"| `{kind}` |", page));
        Assert.Equal(3, ProblemTexts.Load(page.Split("```")[1]["json".Length..]).Problem.Terms!.Count);
    }

    private static void AssertHas(string[] names, JsonElement definition)
    {
        Assert.False(definition.GetProperty("additionalProperties").GetBoolean());
        Assert.Equal(
            names.Order(), definition.GetProperty("properties").EnumerateObject().Select(one => one.Name).Order());
    }

    private static string[] Choices(JsonElement definition) => definition.GetProperty("enum").Deserialize<string[]>()!;

    private JsonElement Definition(string name) => _schema.GetProperty("definitions").GetProperty(name);
}
