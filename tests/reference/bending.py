"""The checks of a section in bending that slabs and beams share."""

from tests.reference.record import ratio


def check_ductility(record, name, section, md, other_routes=()):
    limit = section.concrete.depth_limit(section.hogging)
    if limit:
        routes = [ratio(md, section.block_moment(limit * section.d)), *other_routes]
        record.check(name, section.xd / limit, otherwise=routes)


def check_least_steel(record, name, section, share=1):
    needed, admitted = section.least_steel()
    provided = section.bars.area
    record.check(name, ratio(share * needed, provided), otherwise=[ratio(share * area, provided) for area in admitted])


def check_crack(record, name, section, moment, reach):
    width = section.crack_width(moment, reach)
    record.check(name, width / section.concrete.crack_limit)
    record.note_at(name.partition("@")[2], wk=width)


def note_section(record, place, section, md):
    record.note_at(place, d=section.d, md=md, mrd=section.mrd, xd=section.xd, **{"as": section.bars.area})


def most_steel(bottom, tops):
    """The utilisation of 17.3.5.2.4 in one direction."""
    return (bottom.bars.area + max(top.bars.area for top in tops)) / (0.04 * bottom.area)


def cover_utilisation(cover, nominal, bar, stirrup):
    """The main bars lie inside the stirrup."""
    return max(nominal / cover, stirrup / cover, bar / (cover + stirrup))
