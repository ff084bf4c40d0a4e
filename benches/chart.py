"""Draws times as groups of horizontal bars."""

COLORS = ["#0072b2", "#e69f00", "#999999"]
LEFT, WIDTH, BAR = 90, 520, 13


def svg(tools, groups):
    """Each group is a name, and then for each tool its seconds or the reason that it has none.

    A group has its own scale, since the ratios are the point.
    """
    shapes = []
    for column, (tool, color) in enumerate(zip(tools, COLORS)):
        x = LEFT + 100 * column
        shapes += [bar(x, 12, BAR, color), text(x + BAR + 5, 12, tool)]
    y = 42
    for name, *times in groups:
        longest = max(time for time in times if not isinstance(time, str))
        shapes.append(text(10, y + BAR, name))
        for time, color in zip(times, COLORS):
            if isinstance(time, str):
                shapes.append(text(LEFT, y, time))
            else:
                width = WIDTH * time / longest
                shapes += [bar(LEFT, y, width, color), text(LEFT + width + 5, y, f"{time:.2f} s")]
            y += BAR + 1
        y += BAR
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + WIDTH + 70}" height="{y}" '
        'font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>', *shapes, "</svg>\n"])


def bar(x, y, width, color):
    return f'<rect x="{x}" y="{y}" width="{width:.1f}" height="{BAR}" fill="{color}"/>'


def text(x, y, words):
    return f'<text x="{x:.1f}" y="{y + BAR - 2}">{words}</text>'
