using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool.Tests;

/// <summary>What a run of the tool left behind.</summary>
internal sealed record Outcome(int Code, string Output, string Messages)
{
    public JsonElement Json => JsonElement.Parse(Output);

    public string[] Lines => LinesOf(Output);

    public string[] MessageLines => LinesOf(Messages);

    public Dictionary<string, int> Colors =>
        Json.GetProperty("colors").EnumerateObject().ToDictionary(node => node.Name, node => node.Value.GetInt32());

    public Dictionary<string, int?> ColorsOrNull => Json.GetProperty("colors").Deserialize<Dictionary<string, int?>>()!;

    public string[] Strings(string name) => Json.GetProperty(name).Deserialize<string[]>()!;

    public int Number(string name) => Json.GetProperty(name).GetInt32();

    public string? Text(string name) => Json.GetProperty(name).GetString();

    public Outcome Expect(int code)
    {
        Assert.True(code == Code, $"The exit code is {Code}, not {code}.\n{Output}\n{Messages}");
        return this;
    }

    private static string[] LinesOf(string text) => text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
