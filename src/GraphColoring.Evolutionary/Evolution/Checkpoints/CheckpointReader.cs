namespace GraphColoring.Evolutionary;

/// <summary>Reads an evolution's state, and tells what kind of checkpoint that came from.</summary>
internal sealed class CheckpointReader(byte[] state, int version, RunIdentity identity)
    : BinaryReader(new MemoryStream(state))
{
    /// <summary>The format version of the file.</summary>
    public int Version => version;

    /// <summary>What the run that wrote the file was.</summary>
    public RunIdentity Identity => identity;
}
